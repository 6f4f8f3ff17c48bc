# Extra 3: errors in the hidden layer at the start, with and without clamping the cue first.
experiment: recall
instances: 20
trials: 10
params:
  corruption: {from: 0, to: 0.12, step: 0.02}
cases:
  - {hidden_noise: 0, clamp_sweeps: 100}
  - {hidden_noise: 0.5, clamp_sweeps: 100}
  - {hidden_noise: [0.04, 0.1, 0.5], clamp_sweeps: 0}
