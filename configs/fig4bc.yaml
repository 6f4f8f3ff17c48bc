# Figure 4b, c: one constraint node, satisfied (inputs 1010) and unsatisfied (1110).
# The node has degree 4, and runs on the reference engine. We show its activity in time. The paper draws its inhibition
# as one unit, and we draw the synapses between its neurons.
experiment: node
params:
  fragment: [5, 7]
