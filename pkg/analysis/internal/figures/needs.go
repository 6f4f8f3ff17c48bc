package figures

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// need is a result that a figure takes, and what it takes for granted of it. An edited
// config or CSV may not meet that.
type need struct {
	result, experiment string
	// by holds the parameters that the figure tells apart. Pooling over others would mislead.
	by        []string
	shape     string // what fits demands, in words
	fits      func(table.Rows) bool
	forClaims bool
	mayLack   bool
}

func needResult(result, experiment string, by ...string) need {
	return need{result: result, experiment: experiment, by: by}
}

func (n need) with(shape string, fits func(table.Rows) bool) need {
	n.shape, n.fits = shape, fits
	return n
}

func (n need) supporting() need {
	n.forClaims = true
	return n
}

// added marks a result that a figure has gained since a release, whose folders lack it. The figure
// is then drawn without.
func (n need) added() need {
	n.mayLack = true
	return n
}

func (n need) check(rows table.Rows) error {
	if len(rows.Where(table.InstanceColumn, "0")) == 0 {
		return fmt.Errorf("%s has no rows of instance 0", n.result)
	}
	data := rows.Table()
	if kind := measured.Kind(data).Name; kind != n.experiment {
		return fmt.Errorf("%s is a result of %s, not of %s", n.result, kind, n.experiment)
	}
	for _, name := range data.Swept() {
		if !follows(rows, name, n.by...) {
			return fmt.Errorf("%s sweeps %s, but the figure tells apart only [%s]", n.result, name, strings.Join(n.by, ", "))
		}
	}
	if n.fits != nil && !n.fits(rows) {
		return fmt.Errorf("%s must have %s", n.result, n.shape)
	}
	return nil
}

// Fits reports whether a result is what the figures, and so the claims, take it for.
func Fits(result string, rows table.Rows) bool {
	return !slices.ContainsFunc(Catalogue(), func(f Figure) bool {
		return slices.ContainsFunc(f.needs, func(n need) bool { return n.result == result && n.check(rows) != nil })
	})
}

// distinct demands a number of different values in some columns.
func distinct(count int, columns ...string) func(table.Rows) bool {
	return func(rows table.Rows) bool { return len(rows.GroupBy(columns...)) == count }
}

// below reports whether a column can index a list of some length.
func below(rows table.Rows, column string, length int) bool {
	return !slices.ContainsFunc(rows, func(r table.Row) bool { return r.Int(column) < 0 || r.Int(column) >= length })
}
