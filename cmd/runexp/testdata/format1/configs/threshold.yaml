experiment: threshold
instances: 2
trials: 4
params: {n: {from: 30, to: 60, count: 3, scale: log}, max_sweeps: 2000}
