# Extra 4: the network and its rivals, on the same graphs and the same cues.
# Belief propagation knows the corruption, and runs for up to 50 iterations. docs/rivals.md tries other forms of each
# rival.
experiment: recall
instances: 20
trials: 10
params:
  n: 1000
  noise: [random, independent]
cases:
  - {decoder: [network, bitflip, higher-order], corruption: {from: 0.04, to: 0.13, step: 0.01}}
  - {decoder: bp, corruption: [0.04, 0.08, {from: 0.12, to: 0.2, step: 0.01}]}
