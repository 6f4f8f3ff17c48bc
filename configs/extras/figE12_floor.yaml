# Extra 12: failures well below the threshold, by the coarse engine, with exact spot checks.
# Most of them come from rare graphs, so the trials are spread over many.
# For the same reason, a point without failures is bounded by its number of graphs (docs/results.md).
experiment: recall
instances: 750
trials: 50
stop: {failures: 300, min_instances: 100}
params:
  memory: zero
  corruption: 4%
cases:
  - {label: "the paper's", engine: coarse, girth: [4, 6], n: [250, 1000, 4000]}
  - {label: input degree 4, input_degree: 4, node_degree: fill(4..5), engine: coarse, girth: [4, 6], n: [250, 1000, 4000]}
  - {label: input degree 3, input_degree: 3, node_degree: fill(3..4), engine: coarse, girth: [4, 6], n: [250, 1000, 4000]}
  - {label: "the paper's", n: 250}
  - {label: input degree 4, input_degree: 4, node_degree: fill(4..5), n: 250}
  - {label: input degree 3, input_degree: 3, node_degree: fill(3..4), n: 250}
