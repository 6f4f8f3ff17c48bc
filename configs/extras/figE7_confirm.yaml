# Extra 7: the best ensemble of figE7_search beside the paper's, on a seed that the search did not use.
experiment: threshold
seed: 2
instances: 30
trials: 12
params:
  n: 1000
  constraint_ratio: 0.95
cases:
  - {input_degree: geometric(0.85 5..10), node_degree: fill(2..6)}
  - {input_degree: 4, node_degree: fill(4..5)}
