# Extra 11: recall near the threshold in networks of up to a million inputs, by the approximate coarse engine.
# The exact points beside them are those of Extra 8.
#
# Recall is slow near the threshold, so the usual time limit of 1e5 sweeps cuts off recalls that would succeed.
# A limit of 1e7 lets them finish. The limit of 1e8 checks that, and is slow, so only the smaller size has it.
# At that size, the two longer limits recover equally often.
experiment: recall
instances: 6
trials: 3
params:
  engine: coarse
cases:
  - {n: 100000, max_sweeps: [1e5, 1e7, 1e8], corruption: {from: 8.9%, to: 9.4%, step: 0.1%}}
  - {n: 1000000, max_sweeps: 1e5, corruption: {from: 9%, to: 9.12%, step: 0.03%}}
  - {n: 1000000, max_sweeps: 1e7, corruption: {from: 9.12%, to: 9.24%, step: 0.03%}}
