# Figure 5b for smaller nodes, whose states can be counted over several doublings.
# The degrees 4 and 10 are our choice. With them the count doubles five times within the sizes that we can count.
experiment: capacity
instances: 12
params:
  input_degree: 4
  node_degree: 10
  constraints: learned
  learning: [shared, separate]
  n: [20, 30, 40, 50]
  enumerate_up_to: 50
