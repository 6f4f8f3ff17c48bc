# Extra 13: whether any cue of up to 4 errors sticks.
# The search covers all cues, by branch and bound. A smaller cue can still drift into one that sticks.
experiment: worstcase
instances: 60
params:
  max_errors: 4
  max_subset: 0
  girth: [4, 6]
  n: [250, 1000, 4000, 16000]
cases:
  - {label: "the paper's"}
  - {label: input degree 4, input_degree: 4, node_degree: fill(4..5)}
  - {label: input degree 3, input_degree: 3, node_degree: fill(3..4)}
