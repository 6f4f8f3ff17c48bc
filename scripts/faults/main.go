// Command faults plants small faults in the source, one at a time, and demands that the tests
// of the same package catch each. Those tests compare with no stored bytes. It runs from the
// root of the checkout, which it leaves unchanged. Arguments choose faults by their files.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

type fault struct{ file, right, wrong string }

var faults = []fault{
	{"pkg/sim/uphill.go", "life >= elapsed", "life*1.03 >= elapsed"},
	{"pkg/sim/uphill.go", "float64(len(u.slots)))", "float64(len(u.slots)) * 1.03)"},
	{"pkg/sim/uphill.go", "u *= e.probability.at(-2)", "u *= e.probability.at(-2) * 1.05"},
	{"pkg/sim/uphill.go", "e.random.uniform() * e.probability.at(-1)", "e.random.uniform() * e.probability.at(-1) * 1.05"},
	{"pkg/sim/plateau.go", "2/float64(len(e.tickets))", "2.06/float64(len(e.tickets))"},
	{"pkg/sim/relax.go", "e.random.exponential() < elapsed", "e.random.exponential()*1.03 < elapsed"},
	{"pkg/sim/relax.go", "portable.Exp(-elapsed/2)", "portable.Exp(-elapsed/2.1)"},
	{"pkg/sim/relax.go", "portable.Exp(-elapsed))", "portable.Exp(-elapsed*1.03))"},
	{"pkg/sim/relax.go", "/ float64(candidates)", "/ float64(candidates) * 1.03"},
	{"pkg/sim/reference.go", "math.Round(sweeps * neurons)", "math.Round(sweeps * neurons * 1.03)"},
	{"pkg/sim/coarse.go", "(float64(e.total) * lowest)", "(float64(e.total) * lowest * 0.9)"},
	{"pkg/baseline/flipper.go", "portable.Exponential(rng)", "1.03 * portable.Exponential(rng)"},
	{"experiments/exp_equilibrium.go", "2*s.deviation", "2.1*s.deviation"},
	{"internal/stats/estimate.go", "studentQuantile(informative - 1)", "studentQuantile(informative)"},
	{"internal/stats/estimate.go", "variance*shrink*shrink", "variance*shrink"},
	{"internal/stats/estimate.go", "Nu: freedom}.Quantile(0.975)", "Nu: freedom}.Quantile(0.97)"},
	{"internal/stats/curve.go", "float64(len(instances)-1)", "float64(len(instances))"},
	{"pkg/analysis/internal/claims/criteria.go", "case e.Low > bound", "case e.Value > bound"},
	{"pkg/analysis/internal/claims/criteria.go", "case e.High <= bound", "case e.Value <= bound"},
	{"pkg/analysis/internal/claims/criteria.go", "Low: -e.High, High: -e.Low", "Low: -e.Low, High: -e.High"},
	{"pkg/analysis/internal/claims/criteria.go", "max(above(e, low)", "min(above(e, low)"},
}

func main() {
	log.SetFlags(0)
	missed := 0
	for _, f := range faults {
		if len(os.Args) > 1 && !slices.ContainsFunc(os.Args[1:], func(part string) bool { return strings.Contains(f.file, part) }) {
			continue
		}
		catcher, err := f.plant(context.Background())
		if err != nil {
			log.Fatalf("%s: %v", f.file, err)
		}
		if catcher == "" {
			missed++
		}
		fmt.Printf("%s: %s\n\t%s\n", f.file, f.wrong, cmp.Or(catcher, "MISSED"))
	}
	if missed > 0 {
		log.Fatalf("the tests miss %d faults", missed)
	}
}

var failedTest = regexp.MustCompile(`--- FAIL: \S+`)

// plant returns the first test that fails with the fault, or "".
func (f fault) plant(ctx context.Context) (string, error) {
	source, err := os.ReadFile(f.file)
	if err != nil || !strings.Contains(string(source), f.right) {
		return "", errors.Join(err, fmt.Errorf("cannot find %q", f.right))
	}
	scratch, err := os.MkdirTemp("", "fault")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // it is only scratch
	edited, overlay := filepath.Join(scratch, "edited.go"), filepath.Join(scratch, "overlay.json")
	if err := errors.Join(
		os.WriteFile(edited, []byte(strings.Replace(string(source), f.right, f.wrong, 1)), 0o666),
		os.WriteFile(overlay, fmt.Appendf(nil, `{"Replace": {%q: %q}}`, f.file, edited), 0o666),
	); err != nil {
		return "", err
	}
	output, err := exec.CommandContext(ctx, "go", "test", "-failfast", "-overlay", overlay, "./"+filepath.Dir(f.file)).CombinedOutput()
	if catcher := failedTest.Find(output); catcher != nil || err == nil {
		return string(catcher), nil
	}
	return "", fmt.Errorf("%w: %s", err, output)
}
