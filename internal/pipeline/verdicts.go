package pipeline

import (
	"fmt"
	"io"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis"
)

// verdictWatch tells the user when new results change a verdict on one of the claims. Judging
// takes a while, so it does so only if a result that the claims may use really changes.
type verdictWatch struct {
	folder  store.Folder
	changed bool
	before  []analysis.Finding // as they were before the first change
}

// aboutToChange must be called before a result gets other rows.
func (w *verdictWatch) aboutToChange(result string) {
	if w.changed || len(figuresThatUse(result)) == 0 {
		return
	}
	w.changed = true
	w.before = w.judge()
}

func (w *verdictWatch) judge() []analysis.Finding {
	findings, _, _ := analysis.Verify(w.folder) // results that cannot be read have no verdicts
	return findings
}

// reportChanges writes a line for each verdict that is not what it was.
func (w *verdictWatch) reportChanges(log io.Writer) {
	if len(w.before) == 0 {
		return
	}
	after := w.judge()
	for _, old := range w.before {
		now := verdictOn(old.Claim, after)
		if now != old.Verdict {
			fmt.Fprintf(log, "a verdict has changed from %q to %q: %s\n", old.Verdict, now, old.Claim)
		}
	}
}

func verdictOn(claim string, findings []analysis.Finding) string {
	for _, finding := range findings {
		if finding.Claim == claim {
			return finding.Verdict
		}
	}
	return "untested"
}
