package theory

import "math"

// An atom is one value of a random number, with its probability.
type atom struct{ value, share float64 }

// A density is the distribution of a random number, as a list of atoms.
type density []atom

// average returns the mean of a function of the number.
func (d density) average(f func(float64) float64) float64 {
	sum := 0.0
	for _, a := range d {
		sum += float64(a.share * f(a.value))
	}
	return sum
}

func (d density) mean() float64 { return d.average(func(x float64) float64 { return x }) }

// mapped returns the distribution of a function of the number.
func (d density) mapped(f func(float64) float64) density {
	result := make(density, len(d))
	for i, a := range d {
		result[i] = atom{f(a.value), a.share}
	}
	return result
}

// mixedWith adds the atoms of a case that has the given probability.
func (d density) mixedWith(other density, probability float64) density {
	if probability == 0 {
		return d
	}
	for _, a := range other {
		d = append(d, atom{a.value, float64(a.share * probability)})
	}
	return d
}

// A grid is a distribution on evenly spaced values: shares[i] is the probability of low + i step.
// Moving atoms onto a grid keeps their number from growing. The error falls as the step to the power 4.
type grid struct {
	low, step float64
	shares    []float64
}

// emptyGrid returns a grid from low to high, which has a single point if the two are all but equal.
func emptyGrid(low, high float64, points int) grid {
	if high-low <= 1e-13*high || high < 1e-300 {
		return grid{low: low, shares: make([]float64, 1)}
	}
	return grid{low: low, step: (high - low) / float64(points-1), shares: make([]float64, points)}
}

// add splits a probability among the four points nearest to a value, by Lagrange's weights. That keeps the
// mean of every cubic. Some weights are negative, which does no harm, because we only ever take means.
func (g grid) add(value, share float64) {
	if len(g.shares) == 1 {
		g.shares[0] += share
		return
	}
	position := (value - g.low) / g.step
	first := max(0, min(int(position)-1, len(g.shares)-4))
	d0 := position - float64(first) // the distances from the four points, in steps
	d1, d2, d3 := d0-1, d0-2, d0-3
	sixth := share / 6
	near := g.shares[first : first+4]
	near[0] -= float64(sixth * d1 * d2 * d3)
	near[1] += float64(3 * sixth * d0 * d2 * d3)
	near[2] -= float64(3 * sixth * d0 * d1 * d3)
	near[3] += float64(sixth * d0 * d1 * d2)
}

// onGrid moves the atoms onto a grid that just spans them. It also restores their total to one,
// because an iteration would amplify its rounding error.
func (d density) onGrid(points int) grid {
	low, high, total := math.Inf(1), math.Inf(-1), 0.0
	for _, a := range d {
		low = min(low, a.value)
		high = max(high, a.value)
		total += a.share
	}
	g := emptyGrid(low, high, points)
	for _, a := range d {
		g.add(a.value, a.share/total)
	}
	return g
}

func (g grid) atoms() density {
	d := make(density, len(g.shares))
	for i, share := range g.shares {
		d[i] = atom{g.low + float64(float64(i)*g.step), share}
	}
	return d
}

// plus returns the distribution of the sum of two independent numbers, on grids of the same step.
func (g grid) plus(other grid) grid {
	sum := grid{low: g.low + other.low, step: g.step, shares: make([]float64, len(g.shares)+len(other.shares)-1)}
	for i, share := range other.shares {
		shifted := sum.shares[i:][:len(g.shares)]
		for j, own := range g.shares {
			shifted[j] += float64(share * own)
		}
	}
	return sum
}

// exactlyOne returns the chance that exactly one of two independent events happens.
func exactlyOne(p, q float64) float64 { return p + float64(q*(1-float64(2*p))) }

// exactlyOneOf returns the distribution of exactlyOne(p, q), for independent chances p and q. Both
// densities must be in increasing order, and stay at or below one half.
func exactlyOneOf(ps, qs density, points int) density {
	low := exactlyOne(ps[0].value, qs[0].value)
	high := exactlyOne(ps[len(ps)-1].value, qs[len(qs)-1].value)
	g := emptyGrid(low, high, points)
	for _, p := range ps {
		for _, q := range qs {
			g.add(exactlyOne(p.value, q.value), float64(p.share*q.share))
		}
	}
	return g.atoms()
}
