# Extra 17: five memories store the same random patterns. Those with a size to choose get as many synapses as the
# Hopfield network.
# Each instance is a set of patterns. The paper's network and MESH both have the ridge map. docs/rivals.md gives the
# equations and the sizes.
experiment: retrieval
instances: 5
trials: 20
params:
  model: [expander, mesh, projection, hopfield, dense]
  pattern_bits: 784
  patterns: [50, 100, 150, 200, 250, 300, 400, 500, 600, 700]
  corruption: [0, 5%]
