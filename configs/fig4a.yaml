# Figure 4a: good and poor expansion.
# Of 20000 random graphs, these are the two in which four given inputs have the most and the fewest neighbours.
experiment: wiring
params:
  expansion: [good, poor]
