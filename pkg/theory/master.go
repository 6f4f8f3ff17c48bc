package theory

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
)

// Errors returns the share of wrong inputs at each of the times, which may be in any order. At time 0 that
// share is the corruption, and the wrong inputs are placed at random.
func (m *Model) Errors(ctx context.Context, corruption float64, sweeps []float64) ([]float64, error) {
	if !(corruption >= 0 && corruption <= 1) {
		return nil, fmt.Errorf("the corruption must be from 0 to 1, not %v", corruption)
	}
	order := make([]int, len(sweeps))
	for i, time := range sweeps {
		if !(time >= 0) || math.IsInf(time, 1) {
			return nil, fmt.Errorf("a time must be finite and at least 0 sweeps, not %v", time)
		}
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(sweeps[i], sweeps[j]) })

	r, err := m.startRecall(ctx, corruption)
	if err != nil {
		return nil, err
	}
	errors := make([]float64, len(sweeps))
	for _, i := range order {
		err = r.advanceUntil(ctx, func() bool { return r.sweeps >= sweeps[i] })
		if err != nil {
			return nil, err
		}
		errors[i] = r.errors
		if r.sweeps > sweeps[i] {
			errors[i] = interpolate(sweeps[i], r.sweepsBefore, r.sweeps, r.errorsBefore, r.errors)
		}
		if errors[i] < leastCorruption*2 {
			errors[i] = 0
		}
	}
	return errors, nil
}

// MeltingTime returns the sweeps that a clean memory takes to reach a share of wrong inputs, which must lie
// between 0 and one half. It is +Inf if the errors settle below that share. A small network can then still
// lose its memory by chance, which this theory leaves out.
func (m *Model) MeltingTime(ctx context.Context, share float64) (float64, error) {
	if !(share > 0 && share < 0.5) {
		return 0, fmt.Errorf("the share of wrong inputs must be above 0 and below 0.5, not %v", share)
	}
	r, err := m.startRecall(ctx, 0)
	if err != nil {
		return 0, err
	}
	err = r.advanceUntil(ctx, func() bool { return r.errors >= share })
	if err != nil {
		return 0, err
	}
	if r.errors < share {
		return math.Inf(1), nil
	}
	return interpolate(share, r.errorsBefore, r.errors, r.sweepsBefore, r.sweeps), nil
}

// interpolate returns the height at x of the line through (x0, y0) and (x1, y1).
func interpolate(x, x0, x1, y0, y1 float64) float64 {
	return y0 + float64((x-x0)/(x1-x0)*(y1-y0))
}
