# Extra 4: bit flipping that takes the largest majority first, on the graphs and cues of figE4_decoders.
# It breaks ties at random.
experiment: recall
instances: 20
trials: 10
params:
  n: 1000
  noise: [random, independent]
  decoder: greedy
  corruption: [0.04, 0.05, 0.06, 0.07, {from: 0.08, to: 0.14, step: 0.005}]
