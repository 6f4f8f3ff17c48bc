experiment: capacity
instances: 2
params: {n: [24, 60], graph: regular, constraints: [parity, learned]}
