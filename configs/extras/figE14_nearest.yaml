# Extra 14: recall against the nearest stable state. N = 18 is the size of Figure 3d.
# Every stable state is listed, and a tie counts as nearest.
experiment: nearest
instances: 40
trials: 15
params:
  max_sweeps: 20000
cases:
  - {n: 18, corruption: [0.0556, 0.1111, 0.1667, 0.2222]}
  - {n: [50, 100, 200], corruption: [2%, 4%, 6%, 8%, 10%, 14%, 22%]}
