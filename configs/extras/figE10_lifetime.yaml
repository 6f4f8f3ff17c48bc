# How long a memory lasts, with exact spot checks where it is short.
experiment: lifetime
instances: 10
trials: 3
params:
  max_sweeps: 2e7
cases:
  - {engine: coarse, n: 125, beta: {from: 3.5, to: 4.4, step: 0.1}}
  - {engine: coarse, n: 500, beta: [3.5, 3.6, 3.7, 3.8, 3.9, 3.95, 4, 4.05]}
  - {engine: coarse, n: 2000, beta: [3.5, 3.6, 3.7, 3.8, 3.85, 3.9]}
  - {n: 125, beta: [3.6, 3.8, 4]}
  - {n: 500, beta: [3.6, 3.8]}
  - {n: 2000, beta: 3.6}
