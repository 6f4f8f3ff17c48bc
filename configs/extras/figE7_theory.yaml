# Extra 7, and also Extras 10 and 11: what theory predicts of the paper's ensemble against inverse temperature.
# docs/theory.md explains the method.
experiment: theory
params:
  beta: [3.5, 3.6, 3.7, 3.75, 3.8, 3.82, 3.85, 3.9, 4, 4.1, 4.3, 4.5, 4.8, 5.2, 6, 7, 8, inf]
  max_sweeps: 0   # the figures show no errors against time
