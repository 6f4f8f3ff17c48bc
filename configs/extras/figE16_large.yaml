# Extra 16: does a larger network bear more noise in its weights? These are the large networks, and figE16_small has the
# small.
# They are slow, so they get only the noises around that at which a recall ends with as many errors as its cue had.
experiment: recall
instances: 30
trials: 1
params:
  n: 1000
  corruption: 4%
  beta: 5
  max_sweeps: [10000, 30000]
  weight_noise: [4%, 5%, 6%]
