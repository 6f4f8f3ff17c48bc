// Package experiments defines what runexp can simulate: a file exp_NAME.go for each
// kind of experiment, with its parameters, result, measures and labels. The other files
// are the machinery that they share.
//
// It serves runexp and is not part of the library; programs should use the packages
// under pkg.
package experiments

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// Kind is a kind of experiment.
type Kind struct {
	Name, Summary     string
	Instances, Trials int      // defaults
	Columns           []Column // of the results, after the parameters and the instance
	// Illustration marks the worked examples behind the explanatory figures.
	Illustration bool
	// Example is the params block of a starting config.
	Example string
	// Measures is in the order of the summary's columns, so a new one goes last. The first
	// is plotted by default.
	Measures []stats.Measure

	blank func() experiment
	run   func(context.Context, experiment, *Task) ([]Row, error)
}

// Column is a raw count or sum in a result.
type Column struct{ Name, Meaning string }

// experiment is one point of a sweep.
type experiment interface {
	declare(*param.Set)
	// resolve fills in the automatic values and checks the combination.
	resolve(*Setting) error
}

// Row holds the result columns of a CSV row.
type Row []float64

// Kinds lists every experiment.
func Kinds() []*Kind {
	return []*Kind{
		&recallKind, &thresholdKind, &capacityKind, &expansionKind, &worstCaseKind, &nearestKind, &minimaKind,
		&timingKind, &traceKind, &equilibriumKind, &lifetimeKind,
		&labellingKind, &picturesKind, &hopfieldKind, &cliqueKind, &hammingKind,
		&pathsKind, &landscapeKind, &codewordsKind, &wiringKind, &nodeKind, &flipKind, &learningKind, &stuckCueKind,
	}
}

// Names returns the name of every experiment.
func Names() []string {
	var names []string
	for _, kind := range Kinds() {
		names = append(names, kind.Name)
	}
	return names
}

// Find returns the experiment of that name, or nil.
func Find(name string) *Kind {
	if i := slices.Index(Names(), name); i >= 0 {
		return Kinds()[i]
	}
	return nil
}

// Params describes the experiment's parameters, in column order.
func (k *Kind) Params() param.Set {
	var set param.Set
	declare(k.blank(), new(string), &set)
	return set
}

func declare(e experiment, label *string, set *param.Set) {
	e.declare(set)
	// Added parameters go last, so that the others keep their places.
	slices.SortStableFunc(*set, func(a, b param.Param) int { return indicator(a.Optional) - indicator(b.Optional) })
	set.Text(label, param.LabelName, "The name of a case in legends and tables. It changes no result.").Added().Shown("Case", "")
}

// Result pairs a table of the experiment with its measures and labels.
func (k *Kind) Result(t *table.Table) stats.Result {
	result := stats.NewResult(t, k.Measures)
	result.Quantities = map[string]param.Quantity{}
	for _, p := range k.Params() {
		result.Quantities[p.Name] = p.Quantity
		for _, value := range t.Values(p.Name) {
			if caveat := p.Caveats[value]; caveat != "" {
				result.Caveats = append(result.Caveats, caveat)
			}
		}
	}
	if m := k.Measures[0]; m.Along != "" && m.AlongLabel != "" {
		result.Quantities[m.Along] = param.Quantity{Label: m.AlongLabel, Symbol: m.Along}
	}
	return result
}

// ResultNames returns the names of the result columns.
func (k *Kind) ResultNames() []string {
	names := make([]string, len(k.Columns))
	for i, column := range k.Columns {
		names[i] = column.Name
	}
	return names
}

// Header returns the names of all CSV columns.
func (k *Kind) Header() []string {
	return slices.Concat(k.Params().Names(), []string{"instance"}, k.ResultNames())
}

// Point is a checked combination of parameter values.
type Point struct {
	// Cells holds the canonical values, with the automatic ones filled in.
	Cells []string
	// GraphHash identifies the graph in the point's graph file, if it has one.
	GraphHash string
	// PatternsHash does so for its patterns file.
	PatternsHash string
	// Warning, if not empty, says why the point may not be what the user meant: a reason a line.
	Warning string
	// Memory estimates, on the high side, the bytes that one of its tasks needs.
	Memory float64

	kind       *Kind
	experiment experiment
}

// Bind makes a point from one canonical value for each parameter, of which the last may
// be left to their defaults. An impossible combination gives a *param.Conflict.
func (k *Kind) Bind(values []string, setting Setting) (*Point, error) {
	p := &Point{kind: k, experiment: k.blank()}
	set := make(param.Set, 0, len(values))
	var label string
	declare(p.experiment, &label, &set)
	for i := range set {
		if i < len(values) {
			set[i].Assign(values[i])
		} else {
			set[i].Assign(set[i].Default)
		}
	}
	label = table.Inert(label)
	if err := p.experiment.resolve(&setting); err != nil {
		return nil, err
	}
	for i := range set {
		p.Cells = append(p.Cells, set[i].Value())
	}
	p.GraphHash, p.Warning, p.Memory = setting.graphHash, setting.warning, setting.memory
	p.PatternsHash = setting.patternsHash
	return p, nil
}

// Identity is the same for points that give the same rows.
func (p *Point) Identity() string {
	return strings.Join(p.Cells[:len(p.Cells)-1], "\x00") // without the label
}

// Run computes one instance of the point. Points are safe for concurrent use.
func (p *Point) Run(ctx context.Context, task Task) ([]Row, error) {
	rows, err := p.kind.run(ctx, p.experiment, p.start(task))
	if ctx.Err() != nil {
		return nil, ctx.Err() // the rows may be incomplete
	}
	return rows, err
}

// Setting is what a point needs to know of its sweep.
type Setting struct {
	Trials int
	Files  *GraphFiles

	graphHash, patternsHash, warning string
	memory                           float64 // what resolve has found that a task needs, in bytes
}

func (s *Setting) warn(format string, args ...any) { s.warning += fmt.Sprintf(format, args...) + "\n" }

// maxRows bounds the rows of one task.
const maxRows = 1_000_000

func (s *Setting) checkRows(rowsEach float64) error {
	trials, rows := s.Trials, float64(s.Trials)*rowsEach
	if s.memory += total(rows, bytesPerRow); rows > maxRows {
		return param.Blame(fmt.Errorf("%d trials of up to %.0f rows could give %.0f rows in one task; the limit is %d", trials, rowsEach, rows, maxRows),
			"sample_every", "max_sweeps", "trials")
	}
	return nil
}
