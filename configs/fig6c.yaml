# Figure 6c: labels of noisy patterns, before and after correction.
# The paper does not name its network, so we use parity constraints on both of its graphs. This is the graph of Figure
# 3. A learned network would not do, because its states cannot be listed to serve as labels. Each instance has a network
# and a map of its own. Where the map gives a sum of zero, the bit is off.
experiment: labelling
instances: 10
trials: 15
params:
  n: 480
  pattern_bits: 10000
  patterns: 2000
  map: [hebbian, pseudoinverse]
  corruption: [{from: 0, to: 0.3, step: 0.025}, 0.4, 0.5]
