# Extra 11: the winner of figE11_search beside the paper's ensemble, exactly and on a seed that the search did not use.
experiment: threshold
seed: 2
instances: 20
trials: 12
params:
  n: 1000
  constraint_ratio: 0.95
cases:
  - {input_degree: geometric(0.85 5..10), node_degree: fill(2..6)}
  - {input_degree: weights(3:2 4:8), node_degree: fill(4..5)}
