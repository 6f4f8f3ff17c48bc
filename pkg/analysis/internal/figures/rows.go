package figures

import (
	"slices"

	"example.com/acam/internal/table"
)

// rowsUpTo returns the rows whose value in a column is at most a limit.
func rowsUpTo(rows table.Rows, column string, limit float64) table.Rows {
	return rows.Filter(func(row table.Row) bool { return row.Float(column) <= limit })
}

// countDistinct returns the number of different combinations of values that some columns have.
func countDistinct(rows table.Rows, columns ...string) int {
	return len(rows.GroupBy(columns...))
}

// isDeterminedBy reports whether rows that agree in some other columns always agree in a column too.
func isDeterminedBy(rows table.Rows, column string, others ...string) bool {
	withColumn := slices.Concat(others, []string{column})
	return countDistinct(rows, others...) == countDistinct(rows, withColumn...)
}

// canIndex reports whether every value of a column is a position in a list of some length.
func canIndex(rows table.Rows, column string, length int) bool {
	for _, row := range rows {
		index := row.Int(column)
		if index < 0 || index >= length {
			return false
		}
	}
	return true
}
