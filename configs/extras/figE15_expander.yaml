# The same for the paper's ensemble.
experiment: capacity
instances: 2
params:
  n: [100, 300, 1000, 3000, 10000, 30000]
