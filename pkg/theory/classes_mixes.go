package theory

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/acam/internal/base/portable"
)

const (
	// defaultGrain decides which mixes are rare enough to be pooled: those whose pairs of classes hold, on
	// average, less than this share of the inputs.
	defaultGrain = 2e-5
	// rarestDegree is the share of a layer's edges below which a degree is left out of the mixes.
	rarestDegree = 1e-6
	// mostMixes limits the mixes before the rare ones are pooled, and mostClasses the classes after that.
	mostMixes   = 250_000
	mostClasses = 100_000
)

// A mix describes inputs by the degrees of their nodes, such as "one node of degree 4 and four of degree 6".
// An input keeps its mix for ever.
type mix struct {
	groups []nodeGroup
	share  float64 // of all inputs
}

// A nodeGroup is those nodes of an input that have one degree.
type nodeGroup struct{ degree, count int }

// pairs returns the number of pairs of classes that a mix has. There is one for each way to say how many
// nodes of each group have each load.
func (x mix) pairs() float64 {
	pairs := 1.0
	for _, group := range x.groups {
		pairs *= ways(group.count+loadsOf(group.degree)-1, group.count)
	}
	return pairs
}

// chooseMixes returns the mixes that stand for all inputs. Most mixes are rare, so those are pooled:
// one mix stands for several that are like it.
func chooseMixes(inputs, nodes degreeLaw, grain float64) ([]mix, error) {
	inputDegrees, nodeDegrees := commonDegrees(inputs), commonDegrees(nodes)
	count := 0.0
	for _, degree := range inputDegrees {
		count += ways(degree+len(nodeDegrees)-1, degree)
	}
	degrees := fmt.Sprintf("inputs of degree %d to %d and nodes of %d different degrees",
		inputDegrees[0], slices.Max(inputDegrees), len(nodeDegrees))
	if count > mostMixes {
		return nil, fmt.Errorf("%s give too many classes of inputs for the theory: %.3g mixes of node degrees, "+
			"and the limit is %d; use fewer different degrees", degrees, count, mostMixes)
	}

	var mixes []mix
	for _, degree := range inputDegrees {
		all := completions(nil, mix{share: inputs[degree]}, degree, nodeDegrees, nodes.byEdge())
		mixes = append(mixes, poolRare(all, grain)...)
	}
	classes, total := 0.0, 0.0
	for _, x := range mixes {
		classes += float64(2 * x.pairs())
		total += x.share
	}
	if classes > mostClasses {
		return nil, fmt.Errorf("%s give too many classes of inputs for the theory: %.0f, and the limit is %d; "+
			"use fewer different degrees", degrees, classes, mostClasses)
	}
	for i := range mixes {
		mixes[i].share /= total
	}
	return mixes, nil
}

// commonDegrees lists the degrees that are not too rare to matter.
func commonDegrees(law degreeLaw) []int {
	var degrees []int
	for degree, share := range law.byEdge() {
		if share >= rarestDegree {
			degrees = append(degrees, degree)
		}
	}
	return degrees
}

// completions appends to mixes every way to give a partial mix its missing nodes, from the listed degrees.
// Each edge meets a degree independently, with the probability byEdge, so the shares are multinomial.
func completions(mixes []mix, partial mix, missing int, degrees []int, byEdge degreeLaw) []mix {
	if missing == 0 {
		return append(mixes, partial)
	}
	for i, degree := range degrees {
		least := 1
		if i == len(degrees)-1 {
			least = missing
		}
		for count := least; count <= missing; count++ {
			longer := mix{
				groups: append(slices.Clip(partial.groups), nodeGroup{degree, count}),
				share:  partial.share * ways(missing, count) * raised(byEdge[degree], count),
			}
			mixes = completions(mixes, longer, missing-count, degrees[i+1:], byEdge)
		}
	}
	return mixes
}

// poolRare keeps each mix that has a share of at least grain for each of its pairs of classes. It lines up
// the others by how readily they flip, and cuts that line into pools that are just large enough. The
// middle of each pool stands for all of it. To drop them would bias the result, since rare mixes are
// mostly those with small nodes, which flip fast.
func poolRare(mixes []mix, grain float64) []mix {
	type rareMix struct {
		mix
		slowness float64
	}
	var kept []mix
	var rare []rareMix
	for _, x := range mixes {
		if x.share >= grain*x.pairs() {
			kept = append(kept, x)
		} else {
			rare = append(rare, rareMix{x, x.slowness()})
		}
	}
	slices.SortStableFunc(rare, func(a, b rareMix) int { return cmp.Compare(a.slowness, b.slowness) })

	var pool []mix
	size := 0.0
	for i, x := range rare {
		pool = append(pool, x.mix)
		size += x.share / x.pairs()
		if size >= grain || i == len(rare)-1 {
			kept = append(kept, middleOf(pool))
			pool, size = nil, 0
		}
	}
	return kept
}

// slowness returns the logarithm of the product of the degrees of the nodes. An unsatisfied node of
// degree m urges a given input to flip about one time in m, so rates fall with that product.
func (x mix) slowness() float64 {
	sum := 0.0
	for _, group := range x.groups {
		sum += float64(float64(group.count) * portable.Log(float64(group.degree)))
	}
	return sum
}

// middleOf returns the mix of the median input of a pool, with the share of the whole pool.
func middleOf(pool []mix) mix {
	total := 0.0
	for _, x := range pool {
		total += x.share
	}
	middle, passed := 0, pool[0].share
	for passed < total/2 {
		middle++
		passed += pool[middle].share
	}
	return mix{groups: pool[middle].groups, share: total}
}

// ways returns the binomial coefficient, n choose k.
func ways(n, k int) float64 {
	product := 1.0
	for i := range min(k, n-k) {
		product = product * float64(n-i) / float64(i+1)
	}
	return product
}

// raised returns x to the power n.
func raised(x float64, n int) float64 {
	product := 1.0
	for range n {
		product *= x
	}
	return float64(product)
}

// chanceOf returns the probability of k successes in n independent tries that each have the chance p.
func chanceOf(k, n int, p float64) float64 {
	return float64(ways(n, k) * raised(p, k) * raised(1-p, n-k))
}
