# Extra 11: how often each ensemble of figE11_search fails at a corruption well below its threshold, by the coarse
# engine.
# Rare failures come from a few unlucky graphs, so an ensemble gets more graphs until 100 of its recalls have failed.
experiment: recall
instances: 120
trials: 50
stop: {failures: 100, min_instances: 30}
params:
  engine: coarse
  n: 1000
  memory: zero
  constraint_ratio: 0.95
  corruption: 4%
cases:
  - {input_degree: geometric(0.85 5..10), node_degree: fill(2..6)}
  - node_degree: fill(3..4)
    input_degree: [
      weights(3:3 4:7), weights(3:4 4:5 5:1), weights(3:4 4:6), weights(3:5 4:3 5:2), weights(3:5 4:4 6:1),
      weights(3:5 4:4 5:1), weights(3:5 4:5), weights(3:6 4:1 5:3), weights(3:6 4:2 5:1 6:1), weights(3:6 4:2 5:2),
      weights(3:6 4:3 6:1), weights(3:6 4:3 5:1), weights(3:6 4:4), weights(3:7 5:2 6:1), weights(3:7 5:3),
      weights(3:7 4:1 6:2), weights(3:7 4:1 5:1 6:1), weights(3:7 4:1 5:2), weights(3:7 4:2 6:1), weights(3:7 4:2 5:1),
      weights(3:7 4:3), weights(3:8 6:2), weights(3:8 5:1 6:1), weights(3:8 5:2), weights(3:8 4:1 6:1),
      weights(3:8 4:1 5:1), weights(3:8 4:2), weights(3:9 6:1), weights(3:9 5:1), weights(3:9 4:1), weights(3:10)]
  - node_degree: fill(4..5)
    input_degree: [
      weights(4:3 5:7), weights(4:4 5:5 6:1), weights(4:4 5:6), weights(4:5 5:3 6:2), weights(4:5 5:4 6:1),
      weights(4:5 5:5), weights(4:6 5:1 6:3), weights(4:6 5:2 6:2), weights(4:6 5:3 6:1), weights(4:6 5:4),
      weights(4:7 6:3), weights(4:7 5:1 6:2), weights(4:7 5:2 6:1), weights(4:7 5:3), weights(4:8 6:2),
      weights(4:8 5:1 6:1), weights(4:8 5:2), weights(4:9 6:1), weights(4:9 5:1), weights(4:10), weights(3:1 4:1 5:8),
      weights(3:1 4:2 5:6 6:1), weights(3:1 4:2 5:7), weights(3:1 4:3 5:4 6:2), weights(3:1 4:3 5:5 6:1),
      weights(3:1 4:3 5:6), weights(3:1 4:4 5:2 6:3), weights(3:1 4:4 5:3 6:2), weights(3:1 4:4 5:4 6:1),
      weights(3:1 4:4 5:5), weights(3:1 4:5 6:4), weights(3:1 4:5 5:1 6:3), weights(3:1 4:5 5:2 6:2),
      weights(3:1 4:5 5:3 6:1), weights(3:1 4:5 5:4), weights(3:1 4:6 6:3), weights(3:1 4:6 5:1 6:2),
      weights(3:1 4:6 5:2 6:1), weights(3:1 4:6 5:3), weights(3:1 4:7 6:2), weights(3:1 4:7 5:1 6:1),
      weights(3:1 4:7 5:2), weights(3:1 4:8 6:1), weights(3:1 4:8 5:1), weights(3:1 4:9), weights(3:2 5:7 6:1),
      weights(3:2 5:8), weights(3:2 4:1 5:5 6:2), weights(3:2 4:1 5:6 6:1), weights(3:2 4:1 5:7),
      weights(3:2 4:2 5:3 6:3), weights(3:2 4:2 5:4 6:2), weights(3:2 4:2 5:5 6:1), weights(3:2 4:2 5:6),
      weights(3:2 4:3 5:1 6:4), weights(3:2 4:3 5:2 6:3), weights(3:2 4:3 5:3 6:2), weights(3:2 4:3 5:4 6:1),
      weights(3:2 4:3 5:5), weights(3:2 4:4 6:4), weights(3:2 4:4 5:1 6:3), weights(3:2 4:4 5:2 6:2),
      weights(3:2 4:4 5:3 6:1), weights(3:2 4:4 5:4), weights(3:2 4:5 6:3), weights(3:2 4:5 5:1 6:2),
      weights(3:2 4:5 5:2 6:1), weights(3:2 4:5 5:3), weights(3:2 4:6 6:2), weights(3:2 4:6 5:1 6:1),
      weights(3:2 4:6 5:2), weights(3:2 4:7 6:1), weights(3:2 4:7 5:1), weights(3:2 4:8), weights(3:3 5:4 6:3),
      weights(3:3 5:5 6:2), weights(3:3 5:6 6:1), weights(3:3 5:7), weights(3:3 4:1 5:2 6:4), weights(3:3 4:1 5:3 6:3),
      weights(3:3 4:1 5:4 6:2), weights(3:3 4:1 5:5 6:1), weights(3:3 4:1 5:6), weights(3:3 4:2 6:5),
      weights(3:3 4:2 5:1 6:4), weights(3:3 4:2 5:2 6:3), weights(3:3 4:2 5:3 6:2), weights(3:3 4:2 5:4 6:1),
      weights(3:3 4:2 5:5), weights(3:3 4:3 6:4), weights(3:3 4:3 5:1 6:3), weights(3:3 4:3 5:2 6:2),
      weights(3:3 4:3 5:3 6:1), weights(3:3 4:3 5:4), weights(3:3 4:4 6:3), weights(3:3 4:4 5:1 6:2),
      weights(3:3 4:4 5:2 6:1), weights(3:3 4:4 5:3), weights(3:3 4:5 6:2), weights(3:3 4:5 5:1 6:1),
      weights(3:3 4:5 5:2), weights(3:3 4:6 6:1), weights(3:3 4:6 5:1), weights(3:4 5:1 6:5), weights(3:4 5:2 6:4),
      weights(3:4 5:3 6:3), weights(3:4 5:4 6:2), weights(3:4 5:5 6:1), weights(3:4 5:6), weights(3:4 4:1 6:5),
      weights(3:4 4:1 5:1 6:4), weights(3:4 4:1 5:2 6:3), weights(3:4 4:1 5:3 6:2), weights(3:4 4:1 5:4 6:1),
      weights(3:4 4:1 5:5), weights(3:4 4:2 6:4), weights(3:4 4:2 5:1 6:3), weights(3:4 4:2 5:2 6:2),
      weights(3:4 4:2 5:3 6:1), weights(3:4 4:2 5:4), weights(3:4 4:3 6:3), weights(3:4 4:3 5:1 6:2),
      weights(3:4 4:3 5:2 6:1), weights(3:4 4:3 5:3), weights(3:4 4:4 6:2), weights(3:4 4:4 5:1 6:1),
      weights(3:4 4:4 5:2), weights(3:4 4:5 6:1), weights(3:5 6:5), weights(3:5 5:1 6:4), weights(3:5 5:2 6:3),
      weights(3:5 5:3 6:2), weights(3:5 5:4 6:1), weights(3:5 5:5), weights(3:5 4:1 6:4), weights(3:5 4:1 5:1 6:3),
      weights(3:5 4:1 5:2 6:2), weights(3:5 4:1 5:3 6:1), weights(3:5 4:1 5:4), weights(3:5 4:2 6:3),
      weights(3:5 4:2 5:1 6:2), weights(3:5 4:2 5:2 6:1), weights(3:5 4:2 5:3), weights(3:5 4:3 6:2),
      weights(3:5 4:3 5:1 6:1), weights(3:6 6:4), weights(3:6 5:1 6:3), weights(3:6 5:2 6:2), weights(3:6 5:3 6:1),
      weights(3:6 5:4), weights(3:6 4:1 6:3), weights(3:6 4:1 5:1 6:2), weights(3:6 4:1 5:2 6:1), weights(3:6 4:2 6:2),
      weights(3:7 6:3), weights(3:7 5:1 6:2)]
  - node_degree: fill(5..6)
    input_degree: [
      weights(5:4 6:6), weights(5:5 6:5), weights(5:6 6:4), weights(5:7 6:3), weights(5:8 6:2), weights(5:9 6:1),
      weights(5:10), weights(4:1 5:2 6:7), weights(4:1 5:3 6:6), weights(4:1 5:4 6:5), weights(4:1 5:5 6:4),
      weights(4:1 5:6 6:3), weights(4:1 5:7 6:2), weights(4:1 5:8 6:1), weights(4:1 5:9), weights(4:2 6:8),
      weights(4:2 5:1 6:7), weights(4:2 5:2 6:6), weights(4:2 5:3 6:5), weights(4:2 5:4 6:4), weights(4:2 5:5 6:3),
      weights(4:2 5:6 6:2), weights(4:2 5:7 6:1), weights(4:2 5:8), weights(4:3 6:7), weights(4:3 5:1 6:6),
      weights(4:3 5:2 6:5), weights(4:3 5:3 6:4), weights(4:3 5:4 6:3), weights(4:3 5:5 6:2), weights(4:3 5:6 6:1),
      weights(4:4 6:6), weights(4:4 5:1 6:5), weights(4:4 5:2 6:4), weights(4:4 5:3 6:3), weights(4:4 5:4 6:2),
      weights(4:5 6:5), weights(4:5 5:1 6:4), weights(4:5 5:2 6:3), weights(4:6 6:4), weights(3:1 5:1 6:8),
      weights(3:1 5:2 6:7), weights(3:1 5:3 6:6), weights(3:1 5:4 6:5), weights(3:1 5:5 6:4), weights(3:1 5:6 6:3),
      weights(3:1 5:7 6:2), weights(3:1 5:8 6:1), weights(3:1 5:9), weights(3:1 4:1 6:8), weights(3:1 4:1 5:1 6:7),
      weights(3:1 4:1 5:2 6:6), weights(3:1 4:1 5:3 6:5), weights(3:1 4:1 5:4 6:4), weights(3:1 4:1 5:5 6:3),
      weights(3:1 4:1 5:6 6:2), weights(3:1 4:1 5:7 6:1), weights(3:1 4:2 6:7), weights(3:1 4:2 5:1 6:6),
      weights(3:1 4:2 5:2 6:5), weights(3:1 4:2 5:3 6:4), weights(3:1 4:2 5:4 6:3), weights(3:1 4:2 5:5 6:2),
      weights(3:1 4:3 6:6), weights(3:1 4:3 5:1 6:5), weights(3:1 4:3 5:2 6:4), weights(3:1 4:3 5:3 6:3),
      weights(3:1 4:4 6:5), weights(3:1 4:4 5:1 6:4), weights(3:2 6:8), weights(3:2 5:1 6:7), weights(3:2 5:2 6:6),
      weights(3:2 5:3 6:5), weights(3:2 5:4 6:4), weights(3:2 5:5 6:3), weights(3:2 5:6 6:2), weights(3:2 4:1 6:7),
      weights(3:2 4:1 5:1 6:6), weights(3:2 4:1 5:2 6:5), weights(3:2 4:1 5:3 6:4), weights(3:2 4:1 5:4 6:3),
      weights(3:2 4:2 6:6), weights(3:2 4:2 5:1 6:5), weights(3:2 4:2 5:2 6:4), weights(3:2 4:3 6:5), weights(3:3 6:7),
      weights(3:3 5:1 6:6), weights(3:3 5:2 6:5), weights(3:3 5:3 6:4), weights(3:3 4:1 6:6), weights(3:3 4:1 5:1 6:5),
      weights(3:4 6:6)]
  - node_degree: fill(6..7)
    input_degree: [
      weights(6:10), weights(5:1 6:9), weights(5:2 6:8), weights(5:3 6:7), weights(4:1 6:9), weights(4:1 5:1 6:8),
      weights(3:1 6:9)]
