# Extra 1: do the minima near a stored state stay near as the network grows (supplement section 9)? Each run starts in
# the stored state, so every error is a step to a state of no higher energy, and the time limit can only hide errors.
#
# The paper needs p > 1/(2(1 - 2ε)). As graphs grow, small connected sets of inputs of degree z have ε up to 1/z.
# So z = 5 needs p > 5/6.
experiment: recall
instances: 150
trials: 1
params:
  constraints: weak
  corruption: 0
  max_sweeps: 1e5
cases:
  - label: fixed degree
    forbid_probability: [0.7, 0.85]
    n: [1200, 4800, 19200]
    input_degree: 5
    node_degree: fill(2..6)
  # The paper's remedy. Inputs of high degree flip slowly, so they get more time.
  - {label: growing degree, forbid_probability: 0.7, n: 300, input_degree: 5, node_degree: fill(2..6)}
  - {label: growing degree, forbid_probability: 0.7, n: 1200, input_degree: 6, node_degree: fill(2..7), max_sweeps: 1e6}
  - {label: growing degree, forbid_probability: 0.7, n: 4800, input_degree: 7, node_degree: fill(2..8), max_sweeps: 1e6}
