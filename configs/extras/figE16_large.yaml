# The larger networks that go with figE16_small.
experiment: recall
instances: 10
trials: 1
params:
  n: [300, 1000]
  corruption: 4%
  beta: 5
  max_sweeps: [10000, 30000]
  weight_noise: [0, 2%, 4%, 5%, 6%, 8%]
