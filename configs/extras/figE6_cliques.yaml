# Extra 6: cliques of three quarters of the vertices, which give up some memories to tolerate more noise.
experiment: clique
instances: 5
trials: 6
params:
  tuned_for: [auto, 0, 2.5%, 5%]
  corruption: [0, {from: 10%, to: 42.5%, step: 2.5%}]
  max_sweeps: 50
cases:
  - {vertices: 16, clique_size: 12}
  - {vertices: 32, clique_size: 24}
  - {vertices: 64, clique_size: 48}
  - {vertices: 128, clique_size: 96}
  - {vertices: 256, clique_size: 192}
