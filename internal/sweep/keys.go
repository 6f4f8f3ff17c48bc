package sweep

import "example.com/acam/internal/param"

// Limits on a config, checked before anything of that size is built.
const (
	MaxFileBytes = 1 << 20
	MaxDepth     = 12
	MaxValues    = 100_000   // of one parameter
	MaxTasks     = 5_000_000 // points × instances
	mostExpanded = 2_000_000 // values of all ranges together, before repeats are dropped

)

// The keys of a config, apart from each experiment's parameters. The parser, the
// schema and the reference all read these.
var (
	seedKey      = param.Param{Name: "seed", Default: "1", Kind: param.Count, Max: 1e15, Meaning: "Decides every random number. Another seed gives an independent sample."}
	instancesKey = param.Param{Name: "instances", Default: "by experiment", Kind: param.Count, Min: 1, Max: MaxTasks, Meaning: "Random networks per point."}
	trialsKey    = param.Param{Name: "trials", Default: "by experiment", Kind: param.Count, Min: 1, Max: 1e9, Meaning: "Trials per network."}

	widthKey        = param.Param{Name: "interval_width", Kind: param.Fraction, Min: 1e-9, Max: 1e15, Meaning: "A point gets no more instances once its 95% interval is at most this wide. instances becomes the limit."}
	failuresKey     = param.Param{Name: "failures", Kind: param.Count, Min: 1, Max: 1e9, Meaning: "A point gets no more instances once this many of its trials have failed. With interval_width too, both must be met."}
	measureKey      = param.Param{Name: "measure", Default: "the first", Kind: param.Choice, Meaning: "The measure whose interval counts."}
	minInstancesKey = param.Param{Name: "min_instances", Default: "10", Kind: param.Count, Min: 1, Max: MaxTasks, Meaning: "The instances that every point gets. The rule is then applied each time that they have grown by a quarter."}

	sizeKeys = param.Set{seedKey, instancesKey, trialsKey}
	stopKeys = param.Set{widthKey, failuresKey, measureKey, minInstancesKey}

	topKeys    = append([]string{"experiment", "params", "cases", "stop", "plot"}, sizeKeys.Names()...)
	rangeKeys  = []string{"from", "to", "step", "count", "scale"}
	degreeKeys = []string{"constant", "geometric", "weights", "edge_weights", "min", "max"}
)
