# Extra 13: every small subset that expands by 0.75 or less, in the paper's ensemble. With girth 6 it takes four inputs.
# The count covers all connected subsets.
experiment: worstcase
instances: 16
params:
  max_errors: 0
cases:
  - {max_subset: 3, n: [250, 1500, 10000, 100000]}
  - {max_subset: 4, girth: 4, n: [250, 1000]}
  - {max_subset: 4, girth: 6, n: [250, 1000, 4000]}
