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

// Exp returns e^x, by Shibata's method: it takes out a power of two, sums the Taylor
// series of e^r - 1 at a sixteenth of the rest, and doubles the argument four times.
func Exp(x float64) float64 {
	const ln2High, ln2Low = 0.69314718055966295651160180568695068359375, 0.28235290563031577122588448175013436025525412068e-12
	switch {
	case x < -746:
		return 0
	case !(x < 709.43): // the power of two would overflow
		return x + math.Inf(1)
	}
	twos := math.RoundToEven(x * math.Log2E)
	r := math.FMA(-twos, ln2Low, math.FMA(-twos, ln2High, x)) / 16
	series := 1. / 40320
	for _, coefficient := range [...]float64{1. / 5040, 1. / 720, 1. / 120, 1. / 24, 1. / 6, 1. / 2, 1} {
		series = math.FMA(series, r, coefficient)
	}
	excess := float64(series * r)
	for range 3 {
		excess = float64(excess * (excess + 2))
	}
	if twos < -1021 {
		return math.Ldexp(math.FMA(excess, excess+2, 1), int(twos))
	}
	return float64(math.FMA(excess, excess+2, 1) * math.Float64frombits(uint64(twos+1023)<<52))
}

// horner evaluates a polynomial, given from its highest coefficient down, without fusing.
func horner(x, highest float64, rest ...float64) float64 {
	for _, coefficient := range rest {
		highest = float64(highest*x) + coefficient
	}
	return highest
}

// Log returns the natural logarithm. With x = 2^k (1+f) and s = f/(2+f), log(1+f) is
// 2s plus an odd polynomial in s, whose minimax coefficients are those of Sun's fdlibm.
func Log(x float64) float64 {
	const ln2High, ln2Low = 6.93147180369123816490e-01, 1.90821492927058770002e-10
	if !(x > 0) || math.IsInf(x, 1) {
		return math.Log(x) // infinite or NaN
	}
	fraction, exponent := math.Frexp(x)
	if fraction <= math.Sqrt2/2 {
		fraction, exponent = fraction+fraction, exponent-1
	}
	f, k := fraction-1, float64(exponent)
	s := f / (2 + f)
	square := float64(s * s)
	fourth := float64(square * square)
	tail := float64(square*horner(fourth, 1.479819860511658591e-01, 1.818357216161805012e-01, 2.857142874366239149e-01, 6.666666666666735130e-01)) +
		float64(fourth*horner(fourth, 1.531383769920937332e-01, 2.222219843214978396e-01, 3.999999999940941908e-01))
	half := float64(0.5 * f * f)
	return float64(k*ln2High) - (half - (float64(s*(half+tail)) + float64(k*ln2Low)) - f)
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
	if size := math.Abs(x); size >= 0.625 {
		return math.Copysign(1-2/(Exp(size+size)+1), x)
	}
	square := float64(x * x)
	return x + x*square*horner(square, -9.64399179425052238628e-1, -9.92877231001918586564e1, -1.61468768441708447952e3)/
		horner(square, 1, 1.12811678491632931402e2, 2.23548839060100448583e3, 4.84406305325125486048e3)
}
