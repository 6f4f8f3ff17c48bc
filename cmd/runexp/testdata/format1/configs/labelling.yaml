experiment: labelling
instances: 2
trials: 3
params: {n: 100, pattern_bits: 128, patterns: 20, map: [hebbian, pseudoinverse], corruption: 20%}
