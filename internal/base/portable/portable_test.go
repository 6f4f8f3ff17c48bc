package portable

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
)

// argument has a random sign and a size from 2^-20 to 2^9.
func argument(rng *rand.Rand) float64 {
	return math.Float64frombits(rng.Uint64()&^(0x7ff<<52) | uint64(1003+rng.IntN(29))<<52)
}

var functions = []struct {
	name       string
	ours, math func(*rand.Rand) float64
	// digest is that of package math's values, in Go 1.26 on amd64 with FMA.
	digest string
}{
	{"Exp", func(r *rand.Rand) float64 { return Exp(argument(r)) }, func(r *rand.Rand) float64 { return math.Exp(argument(r)) }, "ccbb0b3b99f1a2f2"},
	{"Log", func(r *rand.Rand) float64 { return Log(math.Abs(argument(r))) }, func(r *rand.Rand) float64 { return math.Log(math.Abs(argument(r))) }, "1c3b0159a6542d70"},
	{"Log2", func(r *rand.Rand) float64 { return Log2(math.Abs(argument(r))) }, func(r *rand.Rand) float64 { return math.Log2(math.Abs(argument(r))) }, "6d8a1b089153b16d"},
	{"Tanh", func(r *rand.Rand) float64 { return Tanh(argument(r)) }, func(r *rand.Rand) float64 { return math.Tanh(argument(r)) }, "8d78051c27020359"},
	{"Exponential", Exponential, (*rand.Rand).ExpFloat64, "a21f40b4227cbc7e"},
}

func TestValuesAreAccurateAndFrozenToTheBit(t *testing.T) {
	for _, f := range functions {
		a, b, hash := rand.New(rand.NewPCG(1, 1)), rand.New(rand.NewPCG(1, 1)), sha256.New()
		for range 300_000 {
			got, want := f.ours(a), f.math(b)
			if !(math.Abs(got-want) <= 2e-15*math.Abs(want)+2e-16) {
				t.Fatalf("%s gives %v, and package math %v", f.name, got, want)
			}
			hash.Write(binary.LittleEndian.AppendUint64(nil, math.Float64bits(got)))
		}
		if got := fmt.Sprintf("%x", hash.Sum(nil)[:8]); got != f.digest {
			t.Errorf("the bits of %s have the digest %s, want %s", f.name, got, f.digest)
		}
	}
}

func TestLimits(t *testing.T) {
	inf := math.Inf(1)
	got := fmt.Sprint(Exp(-inf), Exp(-745), Exp(0), Exp(710), Exp(inf), Exp(math.NaN()), Log(0), Log(1), Log(inf), Log(-1), Log2(1024), Log2(0), Tanh(0), Tanh(-inf))
	if want := "0 5e-324 1 +Inf +Inf NaN -Inf 0 +Inf NaN 10 -Inf 0 -1"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
