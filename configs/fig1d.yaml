# Figure 1d: the more patterns a classic Hopfield network holds, the less noise it corrects.
# The paper has a sketch here. We measure the corruption at which half of the recalls end within 5% of the pattern.
experiment: hopfield
instances: 20
trials: 10
params:
  n: 400
  load: {from: 0.01, to: 0.15, step: 0.02}
  corruption: {from: 0, to: 50%, step: 2.5%}
