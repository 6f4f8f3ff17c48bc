experiment: flip
