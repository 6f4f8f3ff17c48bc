# Recall near the threshold up to a million inputs, by the coarse engine. The exact points are those of Extra 8.
# The limit of 1e5 sweeps binds. The two longer ones show that they do not.
experiment: recall
instances: 5
trials: 1
params:
  engine: coarse
cases:
  - {n: 100000, max_sweeps: [1e5, 1e7, 1e8], corruption: {from: 8.9%, to: 9.3%, step: 0.1%}}
  - {n: 1000000, max_sweeps: 1e5, corruption: [9%, 9.06%, 9.12%]}
  - {n: 1000000, max_sweeps: [1e7, 1e8], corruption: [9.12%, 9.16%, 9.2%, 9.24%]}
