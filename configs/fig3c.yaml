# Figure 3c: one recall in time.
# It is the first trial of the first network. We read the paper's "node flips" as the distance from the stored state.
experiment: trace
params:
  n: 500
  corruption: 0.04
  sample_every: 5
