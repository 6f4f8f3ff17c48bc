# Extra 16: recall against lost hidden neurons, on the networks of figE16_noise and with its settings.
# A lost neuron takes all its synapses with it, so there is no inhibition to spare.
experiment: recall
instances: 50
trials: 1
params:
  n: 100
  corruption: 4%
  damage: all
  neuron_loss: [0, 0.1%, 1%, 3%, 10%, 20%]
cases:
  - {max_sweeps: 5000, beta: [inf, 5]}
  - {inhibition: background, max_sweeps: 1e5, beta: [inf, 8]}
