experiment: hopfield
instances: 2
trials: 3
params: {n: 50, load: [0.05, 0.2]}
