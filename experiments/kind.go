package experiments

import (
	"context"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

// Kinds lists every experiment.
func Kinds() []*Kind {
	return []*Kind{
		// Recall and capacity of the paper's network.
		&recallKind, &thresholdKind, &capacityKind, &expansionKind, &worstCaseKind, &nearestKind, &minimaKind,
		// Its course in time.
		&timingKind, &traceKind, &rasterKind, &equilibriumKind, &lifetimeKind,
		// Predictions for large networks.
		&theoryKind,
		// Labelling, and other memories.
		&labellingKind, &picturesKind, &retrievalKind, &hopfieldKind, &cliqueKind, &hammingKind,
		// Illustrations.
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
	for _, kind := range Kinds() {
		if kind.Name == name {
			return kind
		}
	}
	return nil
}

// Kind is a kind of experiment.
type Kind struct {
	Name    string
	Summary string
	// Instances and Trials are the defaults of a config.
	Instances int
	Trials    int
	// Columns lists the columns of the results, which follow the parameters and the instance.
	Columns []Column
	// Illustration marks the worked examples behind the explanatory figures.
	Illustration bool
	// Example is the params block of a starting config.
	Example string
	// Measures is in the order of the summary's columns, so a new one goes last. The first
	// is plotted by default.
	Measures []stats.Measure

	// The function define fills in these two, and Columns.
	newExperiment func() experiment
	run           func(context.Context, experiment, *Task) ([]Row, error)
}

// Column is a raw count or sum in a result.
type Column struct{ Name, Meaning string }

// Row holds the result columns of a CSV row.
type Row []float64

// experiment is the struct that holds the parameters of one point.
type experiment interface {
	// declare adds the parameters to a set, in column order, and ties each to its field.
	declare(*param.Set)
	// resolve fills in the automatic values and checks the combination.
	resolve(*Setting) error
}

// Params describes the experiment's parameters, in column order.
func (k *Kind) Params() param.Set {
	var set param.Set
	var label string
	declareAll(&set, k.newExperiment(), &label)
	return set
}

// declareAll declares the parameters of an experiment, and last the label that every experiment has.
func declareAll(set *param.Set, e experiment, label *string) {
	e.declare(set)
	slices.SortStableFunc(*set, addedLast)
	set.Text(label, param.LabelName, "The name of a case in legends and tables. It changes no result.").
		Added().
		Shown("Case", "")
}

// addedLast orders the parameters that were added after an experiment's first release behind the
// others, so that those keep their columns. An added parameter is one that is Optional.
func addedLast(a, b param.Param) int {
	switch {
	case a.Optional == b.Optional:
		return 0
	case a.Optional:
		return 1
	default:
		return -1
	}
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
