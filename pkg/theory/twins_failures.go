package theory

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/base/portable"
)

// TwinFailures returns the share of recalls that end with a pair of [Twins] wrong, in graphs of n inputs at
// zero temperature. A pair is caught if both start wrong, but more often one drags the other in, so the
// share is about proportional to the corruption. The corruption must be well below the threshold.
//
// If the least input degree is 4 or 5, twins cause most failures of a large network. At degree 3 they cause
// only a part, because longer rings of inputs are traps too. At girth 6 there are no twins, and the result
// is 0. The equations are solved to about 1% of the result; the network itself can differ by much more.
func (m *Model) TwinFailures(ctx context.Context, n int, corruption float64) (float64, error) {
	if !math.IsInf(m.beta, 1) {
		return 0, fmt.Errorf("twins trap a recall only at zero temperature, not at beta = %v", m.beta)
	}
	if !(corruption >= 0 && corruption <= 1) {
		return 0, fmt.Errorf("the corruption must be from 0 to 1, not %v", corruption)
	}
	kinds, err := twinKinds(m.ensemble, n)
	if err != nil || len(kinds) == 0 || corruption == 0 {
		return 0, err
	}
	around, err := m.recordSurroundings(ctx, corruption)
	if err != nil {
		return 0, err
	}
	const negligible = 0.003 // as a share of all twins
	caught := 0.0            // the mean number of pairs that end wrong
	for _, kind := range kinds {
		if kind.pairs < negligible*countTwins(kinds) {
			continue
		}
		chance, err := m.meanChanceCaught(ctx, kind, around)
		if err != nil {
			return 0, err
		}
		caught += float64(kind.pairs * chance)
	}
	// Pairs are far apart, so the number that are caught is Poisson.
	return 1 - portable.Exp(-caught), nil
}

// surroundings is the course of a recall, as the nodes of a pair of twins feel it.
type surroundings struct {
	corruption float64
	followed   []int // the node degrees that the master equation follows
	periods    []period
}

// A period is one step of the master equation.
type period struct {
	sweeps   float64
	toggling []stateRates // g, by degree
}

// recordSurroundings follows a recall until next to none of its errors are left.
func (m *Model) recordSurroundings(ctx context.Context, corruption float64) (surroundings, error) {
	const (
		leftOver = 1e-4 // as a share of the first errors
		longest  = 1000 // as a multiple of the time that a lone error lasts
	)
	r, err := m.startRecall(ctx, corruption)
	if err != nil {
		return surroundings{}, err
	}
	around := surroundings{corruption: corruption}
	for degree, toggles := range r.toggles {
		if len(toggles) > 0 {
			around.followed = append(around.followed, degree)
		}
	}
	for !r.atRest && r.errors > leftOver*corruption && r.sweeps < longest*r.loneErrorSweeps {
		err = r.advance(ctx)
		if err != nil {
			return surroundings{}, err
		}
		around.periods = append(around.periods, period{r.sweeps - r.sweepsBefore, slices.Clone(r.toggling)})
	}
	if r.errors > float64(leftOver*corruption)+leastCorruption {
		return surroundings{}, fmt.Errorf("a corruption of %.4g%% is near the threshold or above it, "+
			"where recall fails without any twins", 100*corruption)
	}
	return around, nil
}

// meanChanceCaught averages the chance that twins end wrong over the degrees of their nodes.
//
// There are thousands of ways to choose those. So we solve the pair whose nodes all have a middling degree,
// and then change the degree of one node at a time. We take the effects of several changes to multiply.
func (m *Model) meanChanceCaught(ctx context.Context, kind twinKind, around surroundings) (float64, error) {
	// A twin meets a node in proportion to m, and both meet it in proportion to m (m - 1).
	byEdge := m.nodes.byEdge()
	middling := slices.MinFunc(around.followed, func(a, b int) int {
		return cmp.Compare(math.Abs(float64(a)-byEdge.mean()), math.Abs(float64(b)-byEdge.mean()))
	})
	middling = max(middling, 2)
	plain := []twinNodes{
		{owners: bothTwins, degree: middling, count: kind.shared},
		{owners: firstTwin, degree: middling, count: kind.degrees[0] - kind.shared},
		{owners: secondTwin, degree: middling, count: kind.degrees[1] - kind.shared},
	}
	ofPlain, err := chanceCaught(ctx, plain, around, twinStepShare)
	if err != nil {
		return 0, err
	}
	mean := ofPlain
	for i, group := range plain {
		var sum, weights float64
		for _, degree := range around.followed {
			weight := byEdge[degree]
			if group.owners == bothTwins {
				weight = float64(weight * float64(degree-1))
			}
			chance := ofPlain
			if degree != middling && weight > 0 && group.count > 0 {
				changed := append(slices.Clone(plain), twinNodes{owners: group.owners, degree: degree, count: 1})
				changed[i].count--
				chance, err = chanceCaught(ctx, changed, around, twinStepShare)
				if err != nil {
					return 0, err
				}
			}
			sum += float64(weight * chance)
			weights += weight
		}
		mean *= raised(sum/weights/ofPlain, group.count)
	}
	return mean, nil
}
