# Extra 15: belief propagation on the graphs of figE7_rate.
experiment: threshold
instances: 10
trials: 12
params:
  n: 600
  decoder: bp
  bp_iterations: 200
cases:
  - {input_degree: 3, constraint_ratio: 0.95, node_degree: fill(3..4)}
  - {input_degree: 3, constraint_ratio: 0.75, node_degree: 4}
  - {input_degree: 3, constraint_ratio: 0.6, node_degree: 5}
  - {input_degree: 3, constraint_ratio: 0.5, node_degree: 6}
  - {input_degree: 4, constraint_ratio: 0.95, node_degree: fill(4..5)}
  - {input_degree: 4, constraint_ratio: 0.8, node_degree: 5}
  - {input_degree: 4, constraint_ratio: 0.65, node_degree: fill(6..7)}
  - {input_degree: 4, constraint_ratio: 0.5, node_degree: 8}
  - {input_degree: 5, constraint_ratio: 0.95, node_degree: fill(5..6)}
  - {input_degree: 5, constraint_ratio: 0.8, node_degree: fill(6..7)}
  - {input_degree: 5, constraint_ratio: 0.65, node_degree: fill(7..8)}
  - {input_degree: 5, constraint_ratio: 0.5, node_degree: 10}
