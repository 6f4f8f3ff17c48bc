# Extra 6: the noise that a classic Hopfield network corrects.
experiment: hopfield
instances: 10
trials: 10
params:
  n: 1000
  load: [0.02, 0.05, 0.1, 0.13]
  corruption: {from: 0.1, to: 0.5, step: 0.02}
