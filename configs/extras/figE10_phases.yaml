# Extra 10: where recall works, against corruption and inverse temperature (beta), by the approximate coarse engine.
# The exact points beside it are those of Figure S2a.
experiment: recall
instances: 30
trials: 25
params:
  engine: coarse
  n: 500
  max_sweeps: 20000
  give_up_at: 25%   # a recall with this many wrong inputs has lost the memory, and ends there
  beta: {from: 3.7, to: 5.2, step: 0.1}
  corruption: {from: 0, to: 11%, step: 1%}
