# Extra 14: every pattern at which a tiny network of the paper's ensemble is at rest.
experiment: minima
instances: 10
params:
  n: [12, 16, 20, 24, 26]
