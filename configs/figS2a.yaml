# Figure S2a: recall at finite temperature, after 20000 sweeps.
# The steps are finest where the curves fall, and each is a whole number of inputs.
# The paper gives no duration, so that one is ours. A trial has recovered if its errors end at most two standard
# deviations above the equilibrium mean of its own network. The band has no lower edge. A point gets more networks until
# its interval is narrow enough.
experiment: recall
instances: 20 # as in figS2b, which shows the equilibrium runs that judge these trials
trials: 10
params:
  n: 500
  max_sweeps: 20000
  give_up_at: 15% # no recall that recovers was seen to stray beyond 11% (docs/model.md)
cases:
  - {beta: 4, corruption: [0, 2%, 3%, 3.6%, 4%, 5%, 6%, 8%]}
  - {beta: 4.5, corruption: [0, 2%, 4%, 5%, 6%, 6.6%, 7%, 8%, 10%]}
stop: {interval_width: 0.15}
