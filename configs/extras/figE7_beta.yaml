# Extra 7: the threshold against inverse temperature (beta), after 20000 sweeps.
# The threshold is the corruption from which half of the recalls succeed.
experiment: threshold
instances: 10
trials: 10
params:
  n: 500
  beta: [3.5, 4, 4.5, 5, 6, 8, inf]
  max_sweeps: 20000
  give_up_at: 25%   # a recall with this many wrong inputs has lost the memory, and ends there
