# Extra 16: recall against lost synapses, on the networks of figE16_noise and with its settings.
experiment: recall
instances: 50
trials: 1
params:
  n: 100
  corruption: 4%
  damage: all
  max_sweeps: 5000
cases:
  - {beta: [inf, 5], synapse_loss: [0, 0.001%, 0.003%, 0.01%, 0.03%, 0.1%, 0.3%, 1%]}
  - {beta: [inf, 5], damage: inputs, synapse_loss: [0, 0.01%, 0.1%, 0.3%, 1%, 3%, 10%]}
  - {inhibition: background, max_sweeps: 1e5, beta: [inf, 8], synapse_loss: [0, 0.1%, 0.3%, 1%, 3%, 10%]}
