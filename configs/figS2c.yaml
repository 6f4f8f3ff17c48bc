# Figure S2c: sample trajectories at finite temperature.
# They are the first four trials, and not chosen ones. The paper stacks the two panels.
experiment: trace
trials: 4
params:
  n: 500
  corruption: 0.04
  beta: [4, 4.5]
  max_sweeps: 20000
  sample_every: 100
