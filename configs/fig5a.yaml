# Figure 5a: one node of degree 4 learning, on neurons.
# The figure shows the first five presentations. The random excitation always goes to a neuron that has not learned yet,
# because synapses change only once.
experiment: learning
trials: 30
params:
  degree: 4
