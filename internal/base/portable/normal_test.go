package portable

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestNormalHasMeanZeroAndVarianceOne(t *testing.T) {
	const samples = 20_000
	rng := rand.New(rand.NewPCG(1, 2))
	var mean, meanSquare float64
	for range samples {
		x := Normal(rng.Float64)
		mean += x / samples
		meanSquare += x * x / samples
	}
	// The variance of x is 1, and that of its square is 2. Each may be off by four standard errors.
	if math.Abs(mean) > 4*math.Sqrt(1.0/samples) || math.Abs(meanSquare-1) > 4*math.Sqrt(2.0/samples) {
		t.Errorf("the mean is %v and the mean square %v, want 0 and 1", mean, meanSquare)
	}
}
