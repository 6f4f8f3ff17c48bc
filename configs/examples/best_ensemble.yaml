# The best ensemble that figE7_search found at the paper's rate of 0.05, beside the paper's.
# Its failures far below the threshold fall as 1/N. The wider search of figE11_search finds a higher threshold with
# weights(3:2 4:8), but that ensemble fails 0.7 to 0.9% of its recalls at 4%, from N = 1000 to 16000 (figE12_winner).
experiment: recall
instances: 20
params:
  n: 1000
  constraint_ratio: 0.95
  corruption: {from: 7%, to: 13%, step: 1%}
cases:
  - {input_degree: 4, node_degree: fill(4..5)}
  - {input_degree: geometric(0.85 5..10), node_degree: fill(2..6)}
