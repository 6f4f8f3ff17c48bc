package portable

import "math"

// Normal returns a standard normal number, by Marsaglia's polar method. The function uniform must
// draw numbers from [0, 1), as the method Float64 of a rand.Rand does.
func Normal(uniform func() float64) float64 {
	for {
		x := float64(2*uniform()) - 1
		y := float64(2*uniform()) - 1
		square := float64(x*x) + float64(y*y)
		if square > 0 && square < 1 {
			return x * math.Sqrt(-2*Log(square)/square)
		}
	}
}
