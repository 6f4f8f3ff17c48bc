experiment: trace
params: {n: 40, max_sweeps: 200, sample_every: 50, beta: [4, inf]}
