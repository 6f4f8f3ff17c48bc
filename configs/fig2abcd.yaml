# Figure 2: every state of the (7,4) Hamming code.
# There are 128, each with its energy. In (d), each step is the first flip, by index, that lowers the energy.
experiment: codewords
