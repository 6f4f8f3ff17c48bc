# The large networks that go with figE16_small. They are slow, so they get only the noises around the limit.
experiment: recall
instances: 30
trials: 1
params:
  n: 1000
  corruption: 4%
  beta: 5
  max_sweeps: [10000, 30000]
  weight_noise: [4%, 5%, 6%, 8%]
