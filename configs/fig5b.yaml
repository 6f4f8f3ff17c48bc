# Figure 5b: stable states of self-organised networks, counted exactly up to N = 48.
# We take the paper's "average" number to be Eq. 2, applied to the sets that the nodes have learned. Here the nodes
# share their patterns, as in the paper's results. In fig5b_separate they do not.
experiment: capacity
instances: 10
params:
  graph: regular
  constraints: learned
  n: [{from: 24, to: 60, step: 12}, {from: 120, to: 600, step: 120}]
  enumerate_up_to: 48
