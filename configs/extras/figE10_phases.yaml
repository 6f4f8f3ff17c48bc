# Where recall works, by the coarse engine. The exact points are those of Figure S2a.
experiment: recall
instances: 10
trials: 5
params:
  engine: coarse
  n: 500
  max_sweeps: 20000
  beta: {from: 3.7, to: 5.2, step: 0.1}
  corruption: {from: 0, to: 11%, step: 1%}
