package measured

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/table"
)

// checkCounts refuses rows that no run can give, and names the first such cell by its line and column.
// A rule is passed over if the table lacks one of its columns.
func checkCounts(stored *table.Table) error {
	kind := Kind(stored)
	if err := checkRanges(stored, kind); err != nil {
		return err
	}
	rows := stored.Rows()
	for _, rule := range limitsOf(kind) {
		if err := rule.check(rows); err != nil {
			return err
		}
	}
	return checkRepeats(rows, kind)
}

func impossible(row table.Row, stored *table.Table, column, cause string) error {
	return fmt.Errorf("%s:%d: column %s: %s", stored.Path, row.Line(), column, cause)
}

// valueRange says which numbers a column may hold.
type valueRange struct {
	least, most float64
	whole       bool
	inWords     string
}

func (r valueRange) holds(value float64) bool {
	if r.whole && value != math.Trunc(value) {
		return false
	}
	return r.least <= value && value <= r.most
}

func checkRanges(stored *table.Table, kind *experiments.Kind) error {
	for _, column := range slices.Concat([]string{table.InstanceColumn}, stored.Results()) {
		allowed := rangeOf(column, kind)
		for _, text := range stored.Values(column) {
			value, _ := strconv.ParseFloat(text, 64) // the table has read it as a number
			if !allowed.holds(value) {
				row := stored.Rows().Where(column, text).First()
				cause := fmt.Sprintf("%s is impossible; it must be %s", text, allowed.inWords)
				return impossible(row, stored, column, cause)
			}
		}
	}
	return nil
}

// limit says that the sum of some columns is at most the product of others, which is 1 if there are none.
type limit struct {
	sum, product []string
	// exact demands that the two are equal.
	exact bool
}

func (l limit) check(rows table.Rows) error {
	stored := rows.Table()
	lacks := func(column string) bool { return !stored.Has(column) }
	if slices.ContainsFunc(slices.Concat(l.sum, l.product), lacks) {
		return nil
	}
	for _, row := range rows {
		sum := 0.0
		for _, column := range l.sum {
			sum += row.Float(column)
		}
		product := 1.0
		for _, column := range l.product {
			product *= row.Float(column)
		}
		if sum > product || (l.exact && sum < product) {
			return impossible(row, stored, strings.Join(l.sum, " + "), l.describeBreach(sum, product))
		}
	}
	return nil
}

func (l limit) describeBreach(sum, product float64) string {
	relation := "at most"
	if l.exact {
		relation = "equal to"
	}
	bound := param.FormatNumber(product)
	if len(l.product) > 0 {
		bound = strings.Join(l.product, " × ") + ", which is " + bound
	}
	return fmt.Sprintf("%s is impossible; it must be %s %s", param.FormatNumber(sum), relation, bound)
}

// checkRepeats refuses a row that stands for the same part of the same task as an earlier one.
func checkRepeats(rows table.Rows, kind *experiments.Kind) error {
	stored := rows.Table()
	withinTask := table.KeyWithinTask(kind.Name)
	lacks := func(column string) bool { return !stored.Has(column) }
	if slices.ContainsFunc(withinTask, lacks) {
		return nil
	}
	key := slices.Concat(stored.Swept(), []string{table.InstanceColumn}, withinTask)
	for _, alike := range rows.GroupBy(key...) {
		if len(alike) > 1 {
			cause := fmt.Sprintf("line %d already has the row of %s, and it must not count twice",
				alike[0].Line(), alike[0].Describe(key))
			return impossible(alike[1], stored, table.InstanceColumn, cause)
		}
	}
	return nil
}
