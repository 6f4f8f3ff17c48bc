experiment: learning
trials: 6
