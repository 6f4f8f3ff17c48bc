# The network and its rivals on a code from a file. This one is a random (4, 6)-regular code.
experiment: recall
instances: 10
params:
  graph_file: regular-204.alist
  decoder: [network, greedy, bp]
  corruption: {from: 2%, to: 16%, step: 2%}
