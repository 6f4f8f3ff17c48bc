experiment: equilibrium
instances: 2
params: {n: 40, beta: 3.5, max_sweeps: 500, max_errors: 3}
