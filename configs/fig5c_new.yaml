# Figure 5c for states that were never presented: planted after separate learning, or found by enumeration after shared.
experiment: recall
instances: 40
trials: 10
params:
  constraints: learned
cases:
  - {graph: regular, learning: separate, n: 480, corruption: {from: 0, to: 0.12, step: 0.01}}
  - {input_degree: 4, node_degree: 10, n: 40, memory: [new, auto], corruption: 2.5%}
