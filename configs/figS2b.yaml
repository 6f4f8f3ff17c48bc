# Figure S2b: equilibrium error counts, from the very runs that judge Figure S2a.
# It records the time spent at each number of errors.
experiment: equilibrium
instances: 20
params:
  n: 500
  beta: [4, 4.5]
  max_sweeps: 20000
