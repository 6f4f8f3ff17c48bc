experiment: recall
instances: 2
trials: 3
params: {n: 40, corruption: 10%, max_sweeps: 300}
cases:
  - {beta: [inf, 4, 1]}
  - {engine: reference}
  - {constraints: learned}
  - {constraints: weak, forbid_probability: 0.9, inhibition: [lateral, background]}
  - {noise: [independent, clustered, adversarial, partial, partial-held], hidden_noise: 0.1}
  - {decoder: [bitflip, higher-order, bp], memory: zero}
  - {input_degree: weights(3:1 5:1), node_degree: geometric(0.5 4..8)}
plot: {x: beta, y: final_errors}
