# Figure 5b with the permitted sets chosen separately for each node, as in supplement section 11.
# The counts are exact.
experiment: capacity
instances: 12
params:
  graph: regular
  constraints: learned
  learning: separate
  n: [24, 36, 48]
