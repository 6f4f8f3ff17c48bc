package stats

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/stat/distuv"

	"example.com/acam/internal/table"
)

// Estimate is a value with its 95% interval. What cannot be estimated is NaN.
type Estimate struct {
	Value, Low, High float64
	// Eventless is the number of trials behind a mean that was zero in every one. Their lack of
	// scatter does not show that it is always zero.
	Eventless float64
}

func between(value, low, high float64) Estimate { return Estimate{Value: value, Low: low, High: high} }

// Exact returns an estimate without uncertainty.
func Exact(value float64) Estimate { return between(value, value, value) }

// Times scales an estimate by a positive factor.
func (e Estimate) Times(factor float64) Estimate {
	return Estimate{e.Value * factor, e.Low * factor, e.High * factor, e.Eventless}
}

// Minus returns the difference from an independent estimate, combining the two
// intervals in quadrature (Newcombe).
func (e Estimate) Minus(other Estimate) Estimate {
	difference := e.Value - other.Value
	return between(
		difference,
		difference-math.Hypot(e.Value-e.Low, other.High-other.Value),
		difference+math.Hypot(e.High-e.Value, other.Value-other.Low),
	)
}

// String returns the value and its interval, to about the precision that they have.
func (e Estimate) String() string {
	if math.IsNaN(e.Value) && e.Low > 0 {
		return fmt.Sprintf("more than %.2g", e.Low)
	} else if math.IsNaN(e.Value) {
		return "-"
	}
	width := e.High - e.Low
	if e.Eventless > 0 && !(width > 0) {
		return fmt.Sprintf("0 in all %.0f trials", e.Eventless)
	}
	if math.IsNaN(e.High) && !math.IsNaN(e.Low) {
		return fmt.Sprintf("%.5g [%.5g, unknown]", e.Value, e.Low)
	}
	if !(width > 1e-9*math.Abs(e.Value)) || math.IsInf(width, 0) {
		return strconv.FormatFloat(e.Value, 'g', 6, 64)
	}
	decimals := max(0, 1-int(math.Floor(math.Log10(width))))
	return fmt.Sprintf("%.*f [%.*f, %.*f]", decimals, e.Value, decimals, e.Low, decimals, e.High)
}

// cluster is the sum and the count of one instance.
type cluster struct{ sum, count float64 }

func (m Measure) clusters(rows table.Rows) []cluster {
	var clusters []cluster
	for _, instance := range rows.GroupBy(table.InstanceColumn) {
		c := cluster{instance.Sum(m.Sum), float64(len(instance))}
		if m.Count != "" {
			c.count = instance.Sum(m.Count)
		}
		if m.Complement {
			c.sum = c.count - c.sum
		}
		if m.Per != "" {
			c.sum /= instance[0].Float(m.Per)
		}
		clusters = append(clusters, c)
	}
	return clusters
}

// Estimate returns the measure over the rows of one point.
//
// The standard error comes from the scatter between instances, with Student's t. A
// rate gets a Wilson interval at the effective number of trials that this scatter
// implies, which is never more than the real number (after Korn and Graubard). Where
// there is no scatter, as when every trial succeeds, the real number is used.
func (m Measure) Estimate(rows table.Rows) Estimate {
	if m.Cold && rows.First().Float("beta") < math.Inf(1) {
		return Exact(math.NaN())
	}
	if m.Quantile > 0 {
		return m.quantile(rows)
	}
	return m.estimate(m.clusters(rows))
}

func (m Measure) estimate(clusters []cluster) Estimate {
	value, count, variance, informative := ratio(clusters)
	if math.IsInf(value, 1) { // a time without events, whose expected number is then below 3.7
		return between(math.NaN(), sum(clusters)/3.689, math.Inf(1))
	}
	quantile := math.NaN()
	if informative > 1 {
		quantile = studentQuantile(informative - 1)
	}
	if !m.Rate {
		margin := float64(quantile * math.Sqrt(variance))
		e := between(value, value-margin, value+margin)
		if !slices.ContainsFunc(clusters, func(c cluster) bool { return c.sum < 0 }) {
			e.Low = max(0, e.Low)
		}
		if m.Count != "" && m.Along == "" && value == 0 {
			e.Eventless = count
		}
		if e.Eventless > 0 && m.Per != "" { // a share of the bits is at most the share of trials with any
			e.Low, e.High = 0, wilson(0, count).High
		}
		return e
	}
	if variance > 0 {
		shrink := normalQuantile / quantile
		count = min(count, value*(1-value)/variance*shrink*shrink)
	}
	return wilson(value, count)
}

func sum(clusters []cluster) (total float64) {
	for _, c := range clusters {
		total += c.sum
	}
	return total
}

// ratio returns Σsum/Σcount, Σcount, the variance of the ratio, and the number of
// clusters that have a count.
func ratio(clusters []cluster) (value, count, variance, informative float64) {
	var squares float64
	for _, c := range clusters {
		count += c.count
		if c.count > 0 {
			informative++
		}
	}
	value = sum(clusters) / count
	for _, c := range clusters {
		if residual := c.sum - float64(value*c.count); math.Abs(residual) > 1e-12*math.Abs(c.sum) {
			squares += float64(residual * residual)
		}
	}
	return value, count, squares * informative / (informative - 1) / (count * count), informative
}

// Mean returns the mean of independent values.
func Mean(values []float64) Estimate {
	clusters := make([]cluster, len(values))
	for i, value := range values {
		clusters[i] = cluster{value, 1}
	}
	mean, _, variance, n := ratio(clusters)
	margin := math.NaN()
	if n > 1 {
		margin = float64(studentQuantile(n-1) * math.Sqrt(variance))
	}
	return between(mean, mean-margin, mean+margin)
}

const normalQuantile = 1.959963984540054

func studentQuantile(freedom float64) float64 {
	if freedom <= float64(len(smallQuantiles)) {
		return smallQuantiles[int(freedom)-1]
	}
	return distuv.StudentsT{Sigma: 1, Nu: freedom}.Quantile(0.975)
}

// smallQuantiles spares large sweeps of few instances an inversion for every cell.
var smallQuantiles = func() (quantiles [20]float64) {
	for i := range quantiles {
		quantiles[i] = distuv.StudentsT{Sigma: 1, Nu: float64(i + 1)}.Quantile(0.975)
	}
	return quantiles
}()

func wilson(p, n float64) Estimate {
	pull := normalQuantile * normalQuantile / n
	centre := (p + float64(pull/2)) / (1 + pull)
	margin := math.Sqrt(float64(pull*p*(1-p))+float64(pull*pull/4)) / (1 + pull)
	low, high := centre-margin, centre+margin
	if p == 0 {
		low = 0
	}
	if p == 1 {
		high = 1
	}
	return between(p, low, high)
}
