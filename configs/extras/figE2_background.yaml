# Extra 2: background inhibition beside inhibition within nodes, with a time limit long enough for both.
experiment: recall
instances: 40
trials: 6
params:
  n: 250
  inhibition: [lateral, background]
  corruption: {from: 0.02, to: 0.12, step: 0.02}
  max_sweeps: 1e7
