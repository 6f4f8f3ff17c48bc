# Extra 9: both engines on the same graphs and cues, at finite temperature.
experiment: recall
instances: 40
trials: 40
params:
  engine: [auto, coarse]
  n: 100
  corruption: 5%
cases:
  - {label: "β = 5, 2000 sweeps", beta: 5, max_sweeps: 2000}
  - {label: "β = 4, 2000 sweeps", beta: 4, max_sweeps: 2000}
  - {label: "β = 3, 200 sweeps", beta: 3, max_sweeps: 200}
  - {label: "β = 2, 20 sweeps", beta: 2, max_sweeps: 20}
  - {label: "β = 1, 2 sweeps", beta: 1, max_sweeps: 2}
