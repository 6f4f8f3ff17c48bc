# Extra 13: the smallest cue that sticks in the first network of Figure 3b at N = 250.
experiment: stuckcue
params:
  n: 250
  max_errors: 6
