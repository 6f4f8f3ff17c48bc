# Extra 16: recall against noise in the weights. Damage is drawn once for each network, so each network has just one
# trial.
# Background inhibition recalls more slowly and loses its memories at β = 5, so it gets more time and less heat.
# All results of this figure come from the exact engine. docs/damage.md draws the conclusions.
experiment: recall
instances: 50
trials: 1
params:
  n: 100
  corruption: 4%
  damage: all
  max_sweeps: 5000
cases:
  - {beta: inf, damage: [all, inputs], weight_noise: [0, 0.001%, 0.01%, 0.1%, 1%, 10%]}
  - {beta: 5, weight_noise: [0, 0.001%, 0.1%, 1%, 2%, 3%, 5%, 7%, 10%]}
  - {beta: 5, damage: inputs, weight_noise: [0, 0.001%, 0.1%, 1%, 3%, 5%, 7%, 10%, 14%, 20%]}
  - {inhibition: background, max_sweeps: 1e5, beta: inf, weight_noise: [0, 0.001%, 0.01%, 0.1%, 1%, 10%]}
  - {inhibition: background, max_sweeps: 1e5, beta: 8, weight_noise: [0, 0.001%, 1%, 3%, 6%, 10%, 20%]}
