# Figure 3b: recall against corruption.
# A step of 0.4% is a whole number of inputs at every size, so rounding adds no kinks.
# A point has all 40 networks unless its recalls nearly always fail; where none recovers, it stops at 13.
# Only inputs are corrupted. A recall gets up to 100000 sweeps, and one that runs out of time is a failure.
experiment: recall
instances: 40
trials: 10
cases:
  - {n: 250, corruption: [0, 2%, 4%, 5.2%, {from: 6%, to: 12.4%, step: 0.4%}, 13.2%, 14%]}
  - {n: 500, corruption: [0, 2%, 4%, 5.2%, {from: 6%, to: 11.6%, step: 0.4%}, 12.4%]}
  - {n: 1000, corruption: [0, 2%, 4%, 6%, {from: 6.8%, to: 11.2%, step: 0.4%}, 12%]}
  - {n: 1500, corruption: [0, 2%, 4%, 6%, {from: 7.2%, to: 11.2%, step: 0.4%}, 12%]}
stop: {interval_width: 0.03, failures: 100, min_instances: 13}
