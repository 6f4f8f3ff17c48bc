# Extra 12: the failures that theory predicts from twins, for the ensembles of figE12_floor and figE12_deep without
# girth 6.
experiment: theory
params:
  corruption: [1%, 4%]
  n: [200, 1000, 5000]
  max_sweeps: 0   # the figure shows no errors against time
cases:
  - {label: "the paper's"}
  - {label: input degree 4, input_degree: 4, node_degree: fill(4..5)}
  - {label: input degree 3, input_degree: 3, node_degree: fill(3..4)}
