// Package portable has the elementary functions that results depend on, in a form that
// gives the same bits on every processor. Those of package math do not: they use other
// algorithms on other architectures, and fused multiply-add (FMA) where there is one.
//
// Each function rounds as Go 1.26 does on amd64 with FMA, where the first results were
// stored, and must never change: belief propagation amplifies a difference in the last bit.
//
// The compiler may fuse x*y + z unless the product is written float64(x*y). All code that
// computes results must do so, and a test looks for fused instructions in it.
package portable

import "math"

// The layout of a float64.
const (
	fractionBits = 52
	exponentBias = 1023
)

// Exp returns e^x, by Shibata's method: it takes out a power of two, sums the Taylor
// series of e^r - 1 at a sixteenth of the rest, and doubles the argument four times.
func Exp(x float64) float64 {
	const (
		// ln 2 is split in two, so that its multiples can be subtracted without losing digits.
		ln2High = 0.69314718055966295651160180568695068359375
		ln2Low  = 0.28235290563031577122588448175013436025525412068e-12

		underflowBelow  = -746
		overflowFrom    = 709.43 // where the power of two would overflow
		leastNormalTwos = -1021  // below this the result may be subnormal
	)
	switch {
	case x < underflowBelow:
		return 0
	case !(x < overflowFrom):
		return x + math.Inf(1) // which keeps NaN
	}
	twos := math.RoundToEven(x * math.Log2E)
	rest := math.FMA(-twos, ln2High, x)
	rest = math.FMA(-twos, ln2Low, rest)
	r := rest / 16

	series := 1. / 40320
	for _, coefficient := range [...]float64{1. / 5040, 1. / 720, 1. / 120, 1. / 24, 1. / 6, 1. / 2, 1} {
		series = math.FMA(series, r, coefficient)
	}
	// If the excess is e^r - 1, then excess × (excess + 2) is e^2r - 1.
	excess := float64(series * r)
	for range 3 {
		excess = float64(excess * (excess + 2))
	}
	expOfRest := math.FMA(excess, excess+2, 1) // the fourth doubling, and the 1

	if twos < leastNormalTwos {
		return math.Ldexp(expOfRest, int(twos))
	}
	powerOfTwo := math.Float64frombits(uint64(twos+exponentBias) << fractionBits)
	return float64(expOfRest * powerOfTwo)
}

// horner evaluates a polynomial, given from its highest coefficient down, without fusing.
func horner(x, highest float64, lower ...float64) float64 {
	value := highest
	for _, coefficient := range lower {
		value = float64(value*x) + coefficient
	}
	return value
}

// Log returns the natural logarithm. With x = 2^k (1+f) and s = f/(2+f), log(1+f) is
// 2s plus an odd polynomial in s, whose minimax coefficients are those of Sun's fdlibm.
func Log(x float64) float64 {
	const (
		ln2High = 6.93147180369123816490e-01
		ln2Low  = 1.90821492927058770002e-10

		// Each coefficient is named after the power of s that it multiplies.
		c2  = 6.666666666666735130e-01
		c4  = 3.999999999940941908e-01
		c6  = 2.857142874366239149e-01
		c8  = 2.222219843214978396e-01
		c10 = 1.818357216161805012e-01
		c12 = 1.531383769920937332e-01
		c14 = 1.479819860511658591e-01
	)
	if !(x > 0) || math.IsInf(x, 1) {
		return math.Log(x) // infinite or NaN
	}
	fraction, exponent := math.Frexp(x)
	if fraction <= math.Sqrt2/2 { // bring it as near to 1 as it can be
		fraction += fraction
		exponent--
	}
	f := fraction - 1
	k := float64(exponent)
	s := f / (2 + f)
	square := float64(s * s)
	fourth := float64(square * square)
	// The polynomial is summed in two interleaved halves.
	termsFromC2 := float64(square * horner(fourth, c14, c10, c6, c2))
	termsFromC4 := float64(fourth * horner(fourth, c12, c8, c4))
	polynomial := termsFromC2 + termsFromC4

	// The small terms are joined first, so that they are not lost beside the large ones.
	halfFSquared := float64(0.5 * f * f)
	smallTerms := float64(s*(halfFSquared+polynomial)) + float64(k*ln2Low)
	return float64(k*ln2High) - (halfFSquared - smallTerms - f)
}

// Log2 returns the binary logarithm, exactly for a power of two.
func Log2(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	if fraction == 0.5 {
		return float64(exponent - 1)
	}
	return float64(Log(fraction)*(1/math.Ln2)) + float64(exponent)
}

// Tanh returns the hyperbolic tangent: near zero by the rational approximation of
// Moshier's Cephes library, and elsewhere from Exp.
func Tanh(x float64) float64 {
	const nearZero = 0.625
	size := math.Abs(x)
	if size >= nearZero {
		return math.Copysign(1-2/(Exp(size+size)+1), x)
	}
	square := float64(x * x)
	numerator := horner(square, -9.64399179425052238628e-1, -9.92877231001918586564e1, -1.61468768441708447952e3)
	denominator := horner(square, 1, 1.12811678491632931402e2, 2.23548839060100448583e3, 4.84406305325125486048e3)
	return x + x*square*numerator/denominator
}
