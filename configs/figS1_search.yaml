# Figure S1, for the claims only: the worst small subsets that a search finds in the graphs of Figure 3b.
experiment: expansion
instances: 40
trials: 1
params:
  n: [250, 500, 1000, 1500]
  subset_size: {from: 2, to: 12, step: 1}
  searches: 100
plot: {y: expansion_worst}
