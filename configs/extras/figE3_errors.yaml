# Extra 3: random, clustered and adversarial errors.
# Clustered errors are a ball in the graph. Adversarial ones come from the search of Figure S1, so worse ones may exist.
experiment: recall
instances: 20
trials: 10
params:
  noise: [random, clustered, adversarial]
  corruption: [0.004, 0.01, 0.02, 0.03, {from: 0.04, to: 0.12, step: 0.02}]
