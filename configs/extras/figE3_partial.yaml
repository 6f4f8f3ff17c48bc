# Extra 3: partial cues. The corruption is the fraction of the inputs that is unknown.
experiment: recall
instances: 20
trials: 10
params:
  noise: [partial, partial-held]
  corruption: {from: 0.05, to: 0.5, step: 0.05}
