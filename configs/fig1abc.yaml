# Figure 1a-c: the basins and the energy of a classic Hopfield network of 16 neurons.
# It stores two patterns by the Hebbian rule, and is run from each of its 65536 states. The paper sketches these panels.
# The overlaps with the two patterns fix the energy, so (b) is a true map of it, and (c) follows the edge of that map.
experiment: landscape
