# Extra 7: degree distributions at the paper's rate of 0.05. The first is the paper's.
# The winner is configs/examples/best_ensemble.yaml, but two others lie within its interval.
experiment: threshold
instances: 10
trials: 12
params:
  n: 1000
  constraint_ratio: 0.95
cases:
  - {input_degree: geometric(0.85 5..10), node_degree: fill(2..6)}
  - {input_degree: 3, node_degree: fill(3..4)}
  - {input_degree: weights(3:1 4:1), node_degree: fill(3..4)}
  - {input_degree: weights(3:1 5:1), node_degree: fill(4..5)}
  - {input_degree: 4, node_degree: [fill(4..5), fill(2..6)]}
  - {input_degree: weights(4:1 5:1), node_degree: fill(4..5)}
  - {input_degree: weights(4:3 6:1), node_degree: fill(4..5)}
  - {input_degree: 5, node_degree: fill(5..6)}
  - {input_degree: 6, node_degree: fill(6..7)}
