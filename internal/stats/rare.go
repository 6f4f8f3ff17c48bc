package stats

import "example.com/acam/internal/table"

// Far below the threshold, most failures come from rare networks that hold a small trap. A sample
// that has missed those networks shows no scatter, and no number of trials on the others can reveal
// them. This file says how many independent trials such a sample is worth.

// Trials are called uniform if they all ended alike. For a rate that does not describe failures, such as
// the share recovered, at most mostUniformTrials of them count as independent. The interval is then about
// 1% wide, and only a number of networks greater than this narrows it further.
const mostUniformTrials = 400

// describesFailures reports whether the measure is the share of failed trials or of wrong inputs.
// These are read on logarithmic axes, which cannot show a zero and show the top of its interval instead.
func (m Measure) describesFailures() bool { return m.Complement || m.isShareOfInputs() }

// isShareOfInputs reports whether the measure is a share of the inputs of all trials.
func (m Measure) isShareOfInputs() bool { return m.Per != "" && m.Count != "" }

// uniformTrials returns the number of independent trials that a point is worth if all its trials
// ended alike. For failures that is the number of networks: the share of failed trials is at most the
// share of networks that fail at all. If the point has only one network, every trial counts, and the
// interval describes that network alone.
func (m Measure) uniformTrials(rows table.Rows, pooled ratio) float64 {
	switch {
	case m.earlierIntervals, pooled.instances < 2, sharesOneNetwork(rows):
		return pooled.count
	case m.describesFailures():
		return pooled.instances
	}
	return max(pooled.instances, min(pooled.count, mostUniformTrials))
}

// sharesOneNetwork reports whether all the instances of a point have the same network, so that none
// can be a rare one. That is so if the graph comes from a file, and its nodes check parity:
// other constraints are drawn afresh for each instance.
func sharesOneNetwork(rows table.Rows) bool {
	columns := rows.Table()
	if !columns.Has("graph_file") || !columns.Has("constraints") {
		return false
	}
	point := rows.First()
	return point.Text("graph_file") != "" && point.Text("constraints") == "parity"
}
