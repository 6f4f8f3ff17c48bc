# Figure 6c on the other network that the paper could mean: the graph of Figure 5, which also has N = 480.
# It stops at 1750 flips, because its failures are slow to simulate.
experiment: labelling
instances: 10
trials: 10
params:
  graph: regular
  map: [hebbian, pseudoinverse]
  corruption: {from: 0, to: 0.175, step: 0.025}
