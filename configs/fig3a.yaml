# Figure 3a: stable states against size. At multiples of 20, N_C = 0.95 N is whole.
# Each count is exact: it follows from the rank of the parity checks over GF(2).
experiment: capacity
instances: 40
params:
  n: [{from: 20, to: 200, step: 20}, {from: 300, to: 1500, step: 100}]
