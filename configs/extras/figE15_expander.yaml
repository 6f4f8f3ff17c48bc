# Extra 15: the memories, neurons and synapses of the paper's ensemble, beside those of figE15_clique.
# A synapse is a connected pair of neurons, and the inhibition within nodes counts too.
experiment: capacity
instances: 2
params:
  n: [100, 300, 1000, 3000, 10000, 30000]
