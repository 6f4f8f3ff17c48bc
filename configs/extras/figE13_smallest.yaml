# Extra 13: the smallest cue that sticks, at sizes where a search to 7 errors is quick.
experiment: worstcase
instances: 20
params:
  max_errors: 7
  max_subset: 0
  girth: [4, 6]
  n: [125, 250, 500, 1000]
