package sweep

import (
	"strconv"

	"example.com/acam/internal/param"
)

// Limits on a config, checked before anything of that size is built.
const (
	MaxFileBytes = 1 << 20
	MaxDepth     = 12        // of lists and mappings within each other
	MaxValues    = 100_000   // of one parameter
	MaxTasks     = 5_000_000 // points × instances

	maxRangeValues = 2_000_000 // of all ranges together, before repeats are dropped
	maxCaseValues  = 1_000_000 // of all cases together
)

const (
	defaultSeed         = 1
	defaultMinInstances = 10
)

// The keys at the top level of a config that take a number. The reader, the schema and the
// reference all follow from these declarations.
var (
	seedKey = param.Param{
		Name:    "seed",
		Default: strconv.Itoa(defaultSeed),
		Kind:    param.Count,
		Max:     1e15,
		Meaning: "Decides every random number. Another seed gives an independent sample.",
	}
	instancesKey = param.Param{
		Name:    "instances",
		Default: "by experiment",
		Kind:    param.Count,
		Min:     1,
		Max:     MaxTasks,
		Meaning: "The number of random networks for each point, which is one combination of parameter values.",
	}
	trialsKey = param.Param{
		Name:    "trials",
		Default: "by experiment",
		Kind:    param.Count,
		Min:     1,
		Max:     1e9,
		Meaning: "The number of trials on each network.",
	}

	samplingKeys = param.Set{seedKey, instancesKey, trialsKey}
)

// The keys of the stop block.
var (
	intervalWidthKey = param.Param{
		Name: "interval_width",
		Kind: param.Fraction,
		Min:  1e-9,
		Max:  1e15,
		Meaning: "A point gets no more instances once its 95% interval is at most this wide. " +
			"instances becomes the limit.",
	}
	failuresKey = param.Param{
		Name: "failures",
		Kind: param.Count,
		Min:  1,
		Max:  1e9,
		Meaning: "A point gets no more instances once this many of its trials have failed. " +
			"With interval_width too, both must be met.",
	}
	measureKey = param.Param{
		Name:    "measure",
		Default: "the first",
		Kind:    param.Choice,
		Meaning: "The measure whose interval counts.",
	}
	minInstancesKey = param.Param{
		Name:    "min_instances",
		Default: strconv.Itoa(defaultMinInstances),
		Kind:    param.Count,
		Min:     1,
		Max:     MaxTasks,
		Meaning: "The instances that every point gets. The rule is then tested after each further quarter.",
	}

	stopKeys = param.Set{intervalWidthKey, failuresKey, measureKey, minInstancesKey}
)

// topKeys names every key at the top level. The keys under params and cases are declared by each
// experiment, and those under plot by the package plotblock.
var topKeys = append([]string{"experiment", "params", "cases", "stop", "plot"}, samplingKeys.Names()...)
