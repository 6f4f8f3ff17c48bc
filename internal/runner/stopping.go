package runner

import (
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// A stopping rule ends a point before it has all its instances, once its measure is known well
// enough. The rule is applied only at certain numbers of instances, called looks. They are fixed in
// advance, so where a point stops does not depend on the order in which its tasks finish.

// NextLook returns the number of instances at which a point that has so many is next judged.
// The first look comes at the rule's least number, and each later one after a quarter more.
// Without a stopping rule, the only look comes when the point has all its instances.
func NextLook(config store.Config, instances int) int {
	if config.Stop == nil {
		return config.Instances
	}
	quarterRoundedUp := (instances + 3) / 4
	look := max(config.Stop.MinInstances, instances+quarterRoundedUp)
	return min(look, config.Instances)
}

// Satisfied reports whether the rows of a point meet every condition of the config's stopping
// rule. Without a rule they never do.
func Satisfied(config *sweep.Config, rows table.Rows) bool {
	rule := config.Stop
	if rule == nil {
		return false
	}
	narrowEnough := rule.IntervalWidth == 0 || intervalWidth(config, rows) <= rule.IntervalWidth
	failedEnough := rule.Failures == 0 || failedTrials(rows) >= float64(rule.Failures)
	return narrowEnough && failedEnough
}

// intervalWidth returns the width of the 95% interval of the stopping rule's measure, or NaN if it has none.
func intervalWidth(config *sweep.Config, rows table.Rows) float64 {
	measure, _ := stats.Pick(config.Kind.Measures, config.Stop.Measure) // the config has been checked
	// Where a released config stops must not move when a summary is corrected.
	estimate := measure.AsEarlierReleases().Estimate(rows)
	return estimate.High - estimate.Low
}

func failedTrials(rows table.Rows) float64 {
	return rows.Sum("trials") - rows.Sum("recovered")
}
