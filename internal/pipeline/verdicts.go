package pipeline

import "example.com/acam/pkg/analysis"

// mayChangeVerdicts reports whether an update changes a result that the claims may use. Judging
// them takes a while, so it is left out otherwise.
func (u *update) mayChangeVerdicts() bool {
	for _, result := range u.results {
		if result.changesRows && len(figuresThatUse(result.config.Name)) > 0 {
			return true
		}
	}
	return false
}

// judge returns the verdicts on the folder's results.
func (p *Pipeline) judge() []analysis.Finding {
	findings, _, _ := analysis.Verify(p.Folder) // results that cannot be read have no verdicts
	return findings
}

// sayChangedVerdicts writes a line for each of some earlier verdicts that no longer stands.
func (p *Pipeline) sayChangedVerdicts(before []analysis.Finding) {
	if len(before) == 0 {
		return
	}
	after := p.judge()
	for _, old := range before {
		now := verdictOn(old.Claim, after)
		if now != old.Verdict {
			p.say("a verdict has changed from %q to %q: %s", old.Verdict, now, old.Question)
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
