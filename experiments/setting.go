package experiments

import (
	"fmt"

	"example.com/acam/internal/param"
)

// Setting is what a point needs to know of its sweep.
type Setting struct {
	Trials int
	Files  *GraphFiles

	// An experiment's resolve notes here what it finds out, and Bind copies that to the Point.
	graphHash    string
	patternsHash string
	warning      string
	bytes        float64
}

// warn adds a line to the point's warning.
func (s *Setting) warn(format string, args ...any) {
	s.warning += fmt.Sprintf(format, args...) + "\n"
}

// reserve adds to the estimate of the RAM that a task needs. Every method whose name starts
// with reserve does that for one part of a task, and refuses the part if it is too large.
func (s *Setting) reserve(bytes float64) { s.bytes += bytes }

// maxRows bounds the rows of one task.
const maxRows = 1_000_000

// reserveRows reserves the results of an experiment that gives rows for each trial.
func (s *Setting) reserveRows(rowsPerTrial float64) error {
	rows := float64(s.Trials) * rowsPerTrial
	s.reserve(rowBytes(rows))
	if rows > maxRows {
		err := fmt.Errorf("%d trials of up to %.0f rows could give %.0f rows in one task; the limit is %d",
			s.Trials, rowsPerTrial, rows, maxRows)
		return param.Blame(err, "sample_every", "max_sweeps", "trials")
	}
	return nil
}

// orAuto returns the value of a numeric parameter, or the automatic one if the user gave none.
func orAuto[Number int | float64](value, automatic Number) Number {
	if value == param.Unset {
		return automatic
	}
	return value
}
