package portable

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"math"
	"math/rand/v2"
	"testing"
)

// sampler turns random numbers into one value of a function.
type sampler func(*rand.Rand) float64

// randomArgument has a random sign and a size from 2^-20 to 2^9.
func randomArgument(rng *rand.Rand) float64 {
	const exponentMask = 0x7ff << fractionBits
	signAndFraction := rng.Uint64() &^ exponentMask
	exponent := uint64(exponentBias - 20 + rng.IntN(29))
	return math.Float64frombits(signAndFraction | exponent<<fractionBits)
}

func atAnyArgument(function func(float64) float64) sampler {
	return func(rng *rand.Rand) float64 { return function(randomArgument(rng)) }
}

func atPositiveArgument(function func(float64) float64) sampler {
	return func(rng *rand.Rand) float64 { return function(math.Abs(randomArgument(rng))) }
}

var functions = []struct {
	name           string
	ours, standard sampler
	// digest is that of the standard library's values, in Go 1.26 on amd64 with FMA.
	digest string
}{
	{name: "Exp", ours: atAnyArgument(Exp), standard: atAnyArgument(math.Exp), digest: "ccbb0b3b99f1a2f2"},
	{name: "Log", ours: atPositiveArgument(Log), standard: atPositiveArgument(math.Log), digest: "1c3b0159a6542d70"},
	{name: "Log2", ours: atPositiveArgument(Log2), standard: atPositiveArgument(math.Log2), digest: "6d8a1b089153b16d"},
	{name: "Tanh", ours: atAnyArgument(Tanh), standard: atAnyArgument(math.Tanh), digest: "8d78051c27020359"},
	{name: "Exponential", ours: Exponential, standard: (*rand.Rand).ExpFloat64, digest: "a21f40b4227cbc7e"},
}

func TestValuesAreAccurateAndFrozenToTheBit(t *testing.T) {
	for _, function := range functions {
		ourStream := rand.New(rand.NewPCG(1, 1))
		standardStream := rand.New(rand.NewPCG(1, 1))
		hash := sha256.New()
		for range 300_000 {
			got := function.ours(ourStream)
			want := function.standard(standardStream)
			tolerance := 2e-15*math.Abs(want) + 2e-16
			if !(math.Abs(got-want) <= tolerance) {
				t.Fatalf("%s gives %v, and the standard library %v", function.name, got, want)
			}
			hash.Write(binary.LittleEndian.AppendUint64(nil, math.Float64bits(got)))
		}
		digest := hex.EncodeToString(hash.Sum(nil)[:8])
		if digest != function.digest {
			t.Errorf("the bits of %s have the digest %s, want %s", function.name, digest, function.digest)
		}
	}
}

func TestLimits(t *testing.T) {
	inf := math.Inf(1)
	nan := math.NaN()
	expect := func(call string, got, want float64) {
		t.Helper()
		bothNaN := math.IsNaN(got) && math.IsNaN(want)
		if !bothNaN && math.Float64bits(got) != math.Float64bits(want) {
			t.Errorf("%s is %v, want %v", call, got, want)
		}
	}
	expect("Exp(-inf)", Exp(-inf), 0)
	expect("Exp(-745)", Exp(-745), math.SmallestNonzeroFloat64)
	expect("Exp(0)", Exp(0), 1)
	expect("Exp(710)", Exp(710), inf)
	expect("Exp(inf)", Exp(inf), inf)
	expect("Exp(nan)", Exp(nan), nan)
	expect("Log(0)", Log(0), -inf)
	expect("Log(1)", Log(1), 0)
	expect("Log(inf)", Log(inf), inf)
	expect("Log(-1)", Log(-1), nan)
	expect("Log2(1024)", Log2(1024), 10)
	expect("Log2(0)", Log2(0), -inf)
	expect("Tanh(0)", Tanh(0), 0)
	expect("Tanh(-inf)", Tanh(-inf), -1)
}
