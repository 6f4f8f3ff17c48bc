# Extra 10: how long an undisturbed memory lasts before heat destroys it, against size and inverse temperature (beta).
# The approximate coarse engine gives the curves. The last three cases check it exactly, where lifetimes are short.
# Small networks differ much from each other, so the trials are spread over many networks.
# A memory is lost once more than a tenth of its inputs are wrong. A run that lasts until the time limit adds its time
# to the mean lifetime, but no loss.
experiment: lifetime
instances: 50
trials: 2
params:
  max_sweeps: 2e7
cases:
  - {engine: coarse, n: 125, beta: {from: 3.5, to: 4.4, step: 0.1}}
  - {engine: coarse, n: 500, beta: [3.5, 3.6, 3.7, 3.8, 3.9, 3.95, 4, 4.05]}
  - {engine: coarse, n: 2000, beta: [3.5, 3.6, 3.7, 3.8, 3.85, 3.9]}
  - {n: 125, beta: [3.6, 3.8, 4]}
  - {n: 500, beta: [3.6, 3.8]}
  - {n: 2000, beta: 3.6}
