# Extra 5: stable states of the paper's two networks, over the sizes of the other memories.
experiment: capacity
instances: 5
cases:
  - {n: [100, 300, 1000, 3000, 10000, 30000]}
  - {graph: regular, constraints: learned, n: [120, 480, 1200]}
