# Extra 9: both engines on the same graphs and cues, at zero temperature.
# docs/engines.md draws the conclusions.
experiment: recall
instances: 40
trials: 100
params:
  engine: [auto, coarse]
  max_sweeps: 20000
cases:
  - {label: "paper's, N = 100, 8%", n: 100, corruption: 8%}
  - {label: "paper's, N = 250, 4%", n: 250, corruption: 4%}
  - {label: "paper's, N = 250, 8%", n: 250, corruption: 8%}
  - {label: "paper's, N = 250, 10%", n: 250, corruption: 10%}
  - {label: "paper's, N = 1000, 8.5%", n: 1000, corruption: 8.5%}
  - {label: "(3, 6), N = 300, 2%", n: 300, input_degree: 3, node_degree: 6, corruption: 2%}
  - {label: "(4, 5), N = 300, 7%", n: 300, input_degree: 4, node_degree: 5, corruption: 7%}
  - {label: "(4, 8), N = 300, 2.5%", n: 300, input_degree: 4, node_degree: 8, corruption: 2.5%}
  - {label: "(5, 10), N = 300, 2%", n: 300, input_degree: 5, node_degree: 10, corruption: 2%}
  - {label: "(3, 3), N = 300, 7%", n: 300, input_degree: 3, node_degree: 3, corruption: 7%}
  - {label: "(2 or 4, 6), N = 60, 2%", n: 60, input_degree: weights(2:1 4:1), node_degree: 6, corruption: 2%, max_sweeps: 2000}
