# Figure 5c: recall in self-organised networks.
# The memory to be recalled is the first pattern presented. A network has about 174000 hidden neurons. Learning takes a
# shortcut in place of simulating the neurons, and a test shows that both give the same permitted sets.
experiment: recall
instances: 40
trials: 10
params:
  graph: regular
  constraints: learned
  n: 480
  corruption: {from: 0, to: 0.12, step: 0.01}
