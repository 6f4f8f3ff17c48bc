# Extra 16: does a larger network bear more weight noise? Two time limits show how much of the answer is due to the
# limit.
# Small networks differ more from each other than those of figE16_large, so there are more of them.
experiment: recall
instances: 40
trials: 1
params:
  n: 100
  corruption: 4%
  beta: 5
  max_sweeps: [10000, 30000]
  weight_noise: [0, 2%, 4%, 5%, 6%]
