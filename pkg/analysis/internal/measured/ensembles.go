package measured

// PapersDegrees is the input_degree of the ensemble of Figure 3.
const PapersDegrees = "geometric(0.85 5..10)"
