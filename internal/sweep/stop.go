package sweep

import (
	"gopkg.in/yaml.v3"

	"example.com/acam/experiments"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
)

// readStop reads the rule that ends a point before it has had all its instances. A nil node gives
// no rule.
func (r *reader) readStop(node *yaml.Node, kind *experiments.Kind, instances int) *store.Stop {
	if node == nil {
		return nil
	}
	given := r.readMapping(node, section{name: "stop", keys: stopKeys.Names()})
	r.checkStopApplies(node, given, kind)

	widthNode := given[intervalWidthKey.Name]
	minInstancesNode := given[minInstancesKey.Name]
	width := r.readNumber(widthNode, &intervalWidthKey, 0)
	measureName := r.readName(given[measureKey.Name], "stop: measure", stats.Names(kind.Measures))
	measure, _ := stats.Pick(kind.Measures, measureName) // without a name, the first
	failures := r.readCount(given[failuresKey.Name], &failuresKey, 0)
	minInstances := r.readCount(minInstancesNode, &minInstancesKey, min(defaultMinInstances, instances))

	isFraction := measure.Rate || measure.Percent
	if isFraction && width >= 1 {
		r.fail(widthNode, "stop: %s is a fraction, so a width of %v would stop at once; for percent, write %v%%",
			measure.Name, width, width)
	}
	if minInstances > instances {
		r.fail(minInstancesNode,
			"stop: min_instances, %d, is above instances, %d, which is the most that a point may get",
			minInstances, instances)
	}
	return &store.Stop{
		IntervalWidth: width,
		Measure:       measure.Name,
		MinInstances:  minInstances,
		Failures:      failures,
	}
}

// checkStopApplies checks that a stop block has a condition, and that the experiment can meet it.
func (r *reader) checkStopApplies(node *yaml.Node, given fields, kind *experiments.Kind) {
	givesCurves := kind.Measures[0].Along != ""
	// A key without a value counts here, since that mistake has been reported already.
	hasCondition := valueOfKey(node, intervalWidthKey.Name) != nil || valueOfKey(node, failuresKey.Name) != nil
	_, trialsCanFail := stats.Pick(kind.Measures, "failed")
	failuresNode := given[failuresKey.Name]

	switch {
	case givesCurves:
		r.fail(node, "stop: %s gives a curve for each point, not one value with an interval", kind.Name)
	case !hasCondition:
		r.fail(node, "stop: %s is missing, and so is %s; give one", intervalWidthKey.Name, failuresKey.Name)
	case failuresNode != nil && !trialsCanFail:
		r.fail(failuresNode, "stop: %s has no trials that fail", kind.Name)
	}
}
