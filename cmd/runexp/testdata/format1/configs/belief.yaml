experiment: recall
instances: 2
trials: 10
params: {graph_file: code.alist, corruption: [20%, 25%], decoder: bp, bp_iterations: 300}
