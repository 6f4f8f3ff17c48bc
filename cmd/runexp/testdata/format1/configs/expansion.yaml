experiment: expansion
instances: 2
trials: 5
params: {n: 60, subset_fraction: [5%, 10%]}
