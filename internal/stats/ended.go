package stats

import (
	"slices"

	"example.com/acam/internal/table"
)

// trialColumn tells the trials of one task apart. A task without it is a single trial.
const trialColumn = "trial"

// WithEndedTrials completes groups of rows, each of which is one point of a sweep at one time. If the
// measure keeps last values, a group gains the last rows of the point's trials that ended earlier.
// Without them, a mean at a late time would be that of the slowest trials alone.
//
// The first row of each group stays first, so it still gives the group's time.
func (m Measure) WithEndedTrials(groups []table.Rows) []table.Rows {
	if !m.KeepsLast || len(groups) == 0 {
		return groups
	}
	swept := groups[0].Table().Swept()
	endsOfPoint := map[string][]trialEnd{}
	for _, point := range slices.Concat(groups...).GroupBy(swept...) {
		endsOfPoint[point[0].Describe(swept)] = m.trialEnds(point)
	}

	completed := make([]table.Rows, len(groups))
	for i, group := range groups {
		now := group[0].Float(m.Along)
		completed[i] = slices.Clone(group)
		for _, end := range endsOfPoint[group[0].Describe(swept)] {
			if end.time < now {
				completed[i] = append(completed[i], end.rows...)
			}
		}
	}
	return completed
}

// trialEnd is the last time at which a trial has rows, and those rows.
type trialEnd struct {
	time float64
	rows table.Rows
}

// trialEnds returns the end of each trial among the rows of one point.
func (m Measure) trialEnds(point table.Rows) []trialEnd {
	columns := []string{table.InstanceColumn}
	if point.Table().Has(trialColumn) {
		columns = append(columns, trialColumn)
	}
	var ends []trialEnd
	for _, trial := range point.GroupBy(columns...) {
		lastTime := slices.Max(trial.Floats(m.Along))
		isLast := func(row table.Row) bool { return row.Float(m.Along) == lastTime }
		ends = append(ends, trialEnd{time: lastTime, rows: trial.Filter(isLast)})
	}
	return ends
}
