# Figure 3d: recalls in a network of 18 inputs, with 1 to 5 of them corrupted.
# The figure shows the first trial to recover from each of 1, 2, 3 and 4 errors. From 5 errors, it shows the first to
# reach another stable state and the first to get stuck. These paths are not typical: from 2 errors up, most trials in
# so small a network get stuck. So we add bars that count all trials.
experiment: paths
trials: 4000
params:
  n: 18
  corruption: [0.056, 0.111, 0.167, 0.222, 0.278]
  max_sweeps: 10000
