# Extra 8: recall curves far beyond the paper's sizes, by the exact engine. The curve at N = 1000 is in figE8_thousand.
# A trial at N = 100000 takes a second or two, so that size gets only the corruptions at which its curve falls.
# Recall slows near the threshold, and at N = 100000 it comes close to the limit of 100000 sweeps. The threshold is
# therefore that for this limit, which Extra 11 lifts.
experiment: recall
instances: 10
trials: 4
cases:
  - {n: 10000, corruption: {from: 0.0825, to: 0.0975, step: 0.0025}}
  - {n: 100000, corruption: {from: 0.089, to: 0.092, step: 0.001}}
