# Extra 5: how many random patterns the classic Hopfield network holds. The load is the number of patterns for each
# neuron.
# Each trial starts in a stored pattern, and asks whether the network stays near it.
# A point gets more networks until its interval is narrow. Large networks are slow, and get only the loads of their fall.
experiment: hopfield
instances: 40
trials: 10
stop: {interval_width: 0.08}
params:
  corruption: 0
cases:
  - {n: [250, 500, 1000], load: {from: 0.1, to: 0.22, step: 0.01}}
  - {n: 2000, load: {from: 0.12, to: 0.19, step: 0.01}}
  - {n: 4000, load: {from: 0.13, to: 0.18, step: 0.01}}
