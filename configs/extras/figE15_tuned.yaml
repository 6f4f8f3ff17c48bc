# Extra 15: the clique network with its weight tuned for each of several corruptions.
experiment: clique
instances: 5
trials: 6
params:
  vertices: [16, 32, 64, 128, 256]
  tuned_for: {from: 0, to: 30%, step: 5%}
  corruption: {from: 0, to: 35%, step: 2.5%}
  max_sweeps: 50
