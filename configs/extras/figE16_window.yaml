# Extra 16: the temperatures at which a network with noisy weights recalls.
experiment: recall
instances: 24
trials: 1
params:
  n: 100
  corruption: 4%
  max_sweeps: 5000
  beta: [3.5, 4, 5, 7, 10, 20, 50, inf]
  weight_noise: [0, 0.1%, 0.3%, 1%, 2%, 3%, 5%, 7%, 10%]
