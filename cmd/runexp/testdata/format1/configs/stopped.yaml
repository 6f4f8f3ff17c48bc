experiment: recall
instances: 12
trials: 5
params: {n: 40, corruption: [0, 8%], decoder: bitflip}
stop: {interval_width: 0.3, min_instances: 3}
