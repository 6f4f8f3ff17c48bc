# Figure 6c, for the claims only: does the Hebbian map survive as many flips as the network has inputs?
# 4.8% of 10000 bits are N = 480 flips. On the graph of Figure 5 about half of the labels survive them, so the verdict
# needs more networks than Figure 6c has.
experiment: labelling
instances: 70
trials: 10
params:
  graph: regular
  map: hebbian
  corruption: 0.048
