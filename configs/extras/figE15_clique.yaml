# Extra 15: the memories, neurons and synapses of clique networks. Nothing is recalled.
# So (c) and (d) compare capacity alone, although large cliques tolerate more noise.
experiment: clique
instances: 1
trials: 1
params:
  vertices: [32, 64, 128, 256, 512, 1024, 2048]
  corruption: 0
  max_sweeps: 0
