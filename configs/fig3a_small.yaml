# Figure 3a, for the claims only: the small networks that lie above the line, and whether they have duplicate nodes.
experiment: capacity
instances: 200
params:
  n: [20, 40, 60, 200]
