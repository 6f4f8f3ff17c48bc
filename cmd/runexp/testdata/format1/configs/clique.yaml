experiment: clique
instances: 2
trials: 3
params: {vertices: [12, 20], corruption: 10%}
