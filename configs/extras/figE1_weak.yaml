# Extra 1: recall with weak constraints (supplement section 9). A weak node forbids each neighbour of a permitted
# configuration only with the probability forbid_probability. The rate is 0.05 throughout, so node degree grows with
# input degree.
#
# Recall slows as the degree grows. Each time limit is over 40 times the mean time of a recall with full constraints.
# Where inputs flicker around the stored state, a trial times out with few errors.
experiment: recall
instances: 40
trials: 5
params:
  n: 300
  constraints: weak
  forbid_probability: [0.6, 0.7, 0.8, 0.9, 0.95, 1]
  corruption: 0.02
cases:
  - {input_degree: 3, node_degree: fill(2..4), max_sweeps: 1e5}
  - {input_degree: 5, node_degree: fill(2..6), max_sweeps: 1e5}
  - {input_degree: 7, node_degree: fill(2..8), max_sweeps: 1e6}
