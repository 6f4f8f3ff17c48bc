# Figure 6c: labels of noisy patterns, before and after correction.
experiment: labelling
instances: 10
trials: 15
params:
  n: 480
  pattern_bits: 10000
  patterns: 2000
  map: [hebbian, pseudoinverse]
  corruption: [{from: 0, to: 0.3, step: 0.025}, 0.4, 0.5]
