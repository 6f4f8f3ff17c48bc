# Extra 8: recall time against size.
experiment: recall
instances: 10
trials: 5
params:
  n: [250, 1000, 4000, 16000, 64000]
  corruption: [0.02, 0.04, 0.06]
plot: {x: n, y: recall_time, log_x: true}
