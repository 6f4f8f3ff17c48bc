# Extra 12: the failures of figE12_floor at a corruption of 1%, down to about one failure in 50000.
# With girth 6, only input degree 3 fails often enough to measure.
experiment: recall
instances: 2500
trials: 250
stop: {failures: 150, min_instances: 100}
params:
  engine: coarse
  memory: zero
  corruption: 1%
  n: [200, 1000, 5000]
cases:
  - {label: "the paper's", girth: 4}
  - {label: input degree 4, input_degree: 4, node_degree: fill(4..5), girth: 4}
  - {label: input degree 3, input_degree: 3, node_degree: fill(3..4), girth: [4, 6]}
