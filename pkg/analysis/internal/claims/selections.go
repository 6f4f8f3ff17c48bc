package claims

import "example.com/acam/internal/table"

// This file picks the rows that several claims look at.

// The values of the parameter girth, which is the length of the shortest cycle that a graph may have.
const (
	anyGirth = "4" // no bipartite graph has a shorter cycle, so every graph is allowed
	girthSix = "6" // no two inputs share more than one node
)

// The values of the parameter engine.
const (
	exactEngine  = "auto"   // chooses the fastest of the exact engines
	coarseEngine = "coarse" // is approximate
)

// Two values of the parameter constraint_ratio. The rate, in bits per input, is 1 minus that ratio.
const (
	lowRateRatio  = "0.95" // the paper's
	highRateRatio = "0.5"
)

// withLeast returns the rows that have the least value of a numeric column.
func withLeast(rows table.Rows, column string) table.Rows {
	groups := rows.Along(column)
	if len(groups) == 0 {
		return nil
	}
	return groups[0]
}

// withGreatest returns the rows that have the greatest value of a numeric column.
func withGreatest(rows table.Rows, column string) table.Rows {
	groups := rows.Along(column)
	if len(groups) == 0 {
		return nil
	}
	return groups[len(groups)-1]
}

// withFewestErrors returns the rows that have the least corruption above zero.
func withFewestErrors(rows table.Rows) table.Rows {
	corrupted := rows.Filter(func(row table.Row) bool { return row.Float("corruption") > 0 })
	return withLeast(corrupted, "corruption")
}

// withInputDegree returns the rows of the ensemble with some input degree and any graph allowed.
func withInputDegree(rows table.Rows, degree string) table.Rows {
	return rows.Where("input_degree", degree).Where("girth", anyGirth)
}
