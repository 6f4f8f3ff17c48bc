package graph

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"sort"
)

// Degrees is a rule for the degrees of one layer. Make one with Constant,
// Geometric, Weighted or Fill; the zero value is not valid.
type Degrees struct {
	values     []int     // the possible degrees, increasing
	cumulative []float64 // their cumulative probabilities; nil for Fill
}

// Constant gives every member the same degree.
func Constant(degree int) (Degrees, error) { return Weighted(map[int]float64{degree: 1}) }

// Geometric is the shifted geometric distribution: P(least+k) is proportional
// to p(1-p)^k, up to the degree most.
func Geometric(p float64, least, most int) (Degrees, error) {
	if !(p > 0 && p <= 1) {
		return Degrees{}, fmt.Errorf("the geometric parameter %v is not above 0 and at most 1", p)
	}
	if err := checkDegreeRange(least, most); err != nil {
		return Degrees{}, err
	}
	weights := map[int]float64{}
	for degree, weight := least, p; degree <= most; degree, weight = degree+1, weight*(1-p) {
		weights[degree] = weight
	}
	return Weighted(weights)
}

// Weighted gives each degree a probability proportional to its weight.
func Weighted(weights map[int]float64) (Degrees, error) {
	var d Degrees
	total := 0.0
	for _, degree := range slices.Sorted(maps.Keys(weights)) {
		weight := weights[degree]
		if err := checkDegreeRange(degree, degree); err != nil {
			return Degrees{}, err
		}
		if !(weight >= 0) || math.IsInf(total+weight, 0) {
			return Degrees{}, fmt.Errorf("degree %d has weight %v; weights must be finite and not negative", degree, weight)
		}
		if weight > 0 {
			total += weight
			d.values = append(d.values, degree)
			d.cumulative = append(d.cumulative, total)
		}
	}
	if total == 0 {
		return Degrees{}, errors.New("no degree has a positive weight")
	}
	for i := range d.cumulative {
		d.cumulative[i] /= total
	}
	return d, nil
}

// Fill is the paper's rule for constraint nodes: each gets least edges, and every
// remaining edge goes to a uniformly chosen node that has fewer than most.
func Fill(least, most int) (Degrees, error) {
	if err := checkDegreeRange(least, most); err != nil {
		return Degrees{}, err
	}
	return Degrees{values: []int{least, most}}, nil
}

func checkDegreeRange(least, most int) error {
	if least > most {
		return fmt.Errorf("the least degree, %d, is above the greatest, %d", least, most)
	}
	for _, degree := range []int{least, most} {
		if degree < 1 || degree > MaxDegree {
			return fmt.Errorf("degree %d is outside 1 to %d", degree, MaxDegree)
		}
	}
	return nil
}

// Min returns the least possible degree.
func (d Degrees) Min() int { return d.values[0] }

// Max returns the greatest possible degree.
func (d Degrees) Max() int { return d.values[len(d.values)-1] }

// Probabilities returns the probability of each degree, indexed by the degree. It returns nil
// for a Fill, whose distribution depends on the other layer, and for the zero value.
func (d Degrees) Probabilities() []float64 {
	if d.fills() {
		return nil
	}
	probabilities := make([]float64, d.Max()+1)
	below := 0.0
	for i, degree := range d.values {
		probabilities[degree] = d.cumulative[i] - below
		below = d.cumulative[i]
	}
	return probabilities
}

func (d Degrees) fills() bool { return d.cumulative == nil }

// expect returns the mean of f over a distribution.
func (d Degrees) expect(f func(degree float64) float64) float64 {
	mean, below := 0.0, 0.0
	for i, degree := range d.values {
		mean += float64((d.cumulative[i] - below) * f(float64(degree)))
		below = d.cumulative[i]
	}
	return mean
}

func (d Degrees) mean() float64 { return d.expect(func(z float64) float64 { return z }) }

func (d Degrees) variance() float64 {
	mean := d.mean()
	return d.expect(func(z float64) float64 { return (z - mean) * (z - mean) })
}

// spacing returns the greatest common divisor of the gaps between the degrees,
// zero for a constant.
func (d Degrees) spacing() int {
	divisor := 0
	for _, degree := range d.values {
		divisor = gcd(divisor, degree-d.Min())
	}
	return divisor
}

func (d Degrees) draw(rng *rand.Rand) int32 {
	return int32(d.values[sort.SearchFloat64s(d.cumulative, rng.Float64())])
}

// drawMany returns count independent degrees and their sum.
func (d Degrees) drawMany(count int, rng *rand.Rand) (degrees []int32, sum int) {
	degrees = make([]int32, count)
	for i := range degrees {
		degrees[i] = d.draw(rng)
		sum += int(degrees[i])
	}
	return degrees, sum
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
