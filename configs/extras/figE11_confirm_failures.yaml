# Extra 11: the ensembles of figE11_confirm, well below their thresholds.
experiment: recall
seed: 2
instances: 800
trials: 10
params:
  n: 1000
  constraint_ratio: 0.95
  corruption: 4%
cases:
  - {input_degree: geometric(0.85 5..10), node_degree: fill(2..6)}
  - {input_degree: weights(3:2 4:8), node_degree: fill(4..5)}
