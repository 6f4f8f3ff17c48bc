# The same at 1%, where failures become rarer than one in 100000.
experiment: recall
instances: 200
trials: 2000
stop: {failures: 300}
params:
  engine: coarse
  memory: zero
  corruption: 1%
  girth: [4, 6]
  n: [200, 1000, 5000]
cases:
  - {label: "the paper's"}
  - {label: input degree 4, input_degree: 4, node_degree: fill(4..5)}
  - {label: input degree 3, input_degree: 3, node_degree: fill(3..4)}
