# Extra 7: the threshold against size.
# On each network, a staircase finds it: a success is followed by more errors, and a failure by fewer.
experiment: threshold
instances: 16
trials: 15
params:
  n: [125, 250, 500, 1000, 2000, 4000]
plot: {log_x: true}
