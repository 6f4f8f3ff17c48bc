# Extra 5: the memories of Hillar and Tran's clique network, and the corruption that it corrects, at five sizes.
# Its neurons are the edges of a graph, and its memories are the cliques of half of the vertices.
# Its weight puts a neuron's threshold midway between the input to an edge of the clique and that to an adjacent edge.
experiment: clique
instances: 10
trials: 10
params:
  vertices: [16, 32, 64, 128, 256]
  corruption: {from: 0, to: 0.2, step: 0.02}
