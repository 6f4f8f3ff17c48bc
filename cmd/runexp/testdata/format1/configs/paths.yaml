experiment: paths
trials: 20
params: {n: 18, corruption: 20%}
