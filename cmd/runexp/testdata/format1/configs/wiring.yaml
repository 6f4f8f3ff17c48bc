experiment: wiring
trials: 20
