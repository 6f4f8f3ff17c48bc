package figures

import (
	"fmt"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// need is a result that a figure takes, and what the figure takes for granted of it. An edited config or CSV may not
// meet that, so needs are checked before anything is drawn.
type need struct {
	result     string
	experiment string
	// toldApart holds the parameters that the figure tells apart. The result must sweep no others, because to pool
	// their values would mislead.
	toldApart []string
	// hasShape, if not nil, is a further demand on the rows, and shape says it in words.
	hasShape func(table.Rows) bool
	shape    string
	role     resultRole
}

// resultRole is what a figure does with a result.
type resultRole int

const (
	drawnResult      resultRole = iota // the figure cannot be drawn without it
	addedResult                        // the figure shows it if it is there
	supportingResult                   // it is computed with the figure, but only the claims read it
)

// needResult declares that a figure draws a result of an experiment, and tells apart the values of some parameters.
func needResult(result, experiment string, toldApart ...string) need {
	return need{result: result, experiment: experiment, toldApart: toldApart}
}

// mustHave adds a demand on the rows. Its words complete the message "RESULT must have ...".
func (n need) mustHave(shape string, hasShape func(table.Rows) bool) need {
	n.shape = shape
	n.hasShape = hasShape
	return n
}

// supporting marks a result that is computed with the figure, but that only the claims read.
func (n need) supporting() need {
	n.role = supportingResult
	return n
}

// added marks a result that a figure has gained since a release. The folders of that release lack it, and the figure
// is then drawn without.
func (n need) added() need {
	n.role = addedResult
	return n
}

// isDrawnFrom reports whether the figure reads this result when it is drawn from some results.
func (n need) isDrawnFrom(results table.Results) bool {
	switch n.role {
	case supportingResult:
		return false
	case addedResult:
		return results[n.result] != nil
	default:
		return true
	}
}

// check says how some rows fail to meet the need, if they do.
func (n need) check(rows table.Rows) error {
	if len(rows.Where(table.InstanceColumn, "0")) == 0 {
		return fmt.Errorf("%s has no rows of instance 0", n.result)
	}
	experiment := measured.Kind(rows.Table()).Name
	if experiment != n.experiment {
		return fmt.Errorf("%s is a result of %s, not of %s", n.result, experiment, n.experiment)
	}
	for _, parameter := range rows.Table().Swept() {
		if !isDeterminedBy(rows, parameter, n.toldApart...) {
			return fmt.Errorf("%s sweeps %s, but the figure tells apart only [%s]",
				n.result, parameter, strings.Join(n.toldApart, ", "))
		}
	}
	if n.hasShape != nil && !n.hasShape(rows) {
		return fmt.Errorf("%s must have %s", n.result, n.shape)
	}
	return nil
}

// Fits reports whether a result is what the figures, and so the claims, take it for.
func Fits(result string, rows table.Rows) bool {
	for _, figure := range Catalogue() {
		for _, n := range figure.needs {
			if n.result == result && n.check(rows) != nil {
				return false
			}
		}
	}
	return true
}

// hasDistinct returns the demand that some columns have exactly count different combinations of values.
func hasDistinct(count int, columns ...string) func(table.Rows) bool {
	return func(rows table.Rows) bool {
		return countDistinct(rows, columns...) == count
	}
}
