# Figure 2, for the claims only: downhill decoding of one error in Hamming codes of length 7, 15 and 31.
# It tests supplement section 4, and tries every single error and every next flip. With k checks, the share of flips
# that lower the energy is (4^k - C(2k, k)) / (2(2^k - 1)²). That is least at length 63, and then rises to 1/2.
experiment: hamming
instances: 20
trials: 20
params:
  checks: [3, 4, 5]
