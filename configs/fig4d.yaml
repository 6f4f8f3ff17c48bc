# Figure 4d: a flip that lowers the energy, and two errors that hide each other.
# The flip is the first of a simulated recall. The two errors share two nodes.
experiment: flip
params:
  example: [descent, overlap]
