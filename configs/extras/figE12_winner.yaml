# Extra 12: the failures of the winner of figE11_search against size, as in figE12_floor. A fifth of its inputs have
# degree 3.
# That is why its failures do not vanish with size.
experiment: recall
instances: 1000
trials: 15
params:
  engine: coarse
  memory: zero
  corruption: 4%
  input_degree: weights(3:2 4:8)
  node_degree: fill(4..5)
  constraint_ratio: 0.95
  n: [1000, 4000, 16000]
