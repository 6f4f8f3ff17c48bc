# Extra 8: the recall curve at N = 1000, beside those of the much larger networks of figE8_large.
# It has its own config because its trials are quick, so it can have many more.
experiment: recall
instances: 40
trials: 6
params:
  n: 1000
  corruption: {from: 0.07, to: 0.11, step: 0.005}
