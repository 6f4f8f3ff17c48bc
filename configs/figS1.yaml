# Figure S1: expansion of the graphs of Figure 3b, which have the same seed, sizes and instances.
# Each trial is a random subset. We add the worst subset that a greedy search with exchanges finds.
experiment: expansion
instances: 40
trials: 100
params:
  n: [250, 500, 1000, 1500]
  subset_fraction: [0.004, 0.008, {from: 0.02, to: 0.16, step: 0.02}]
