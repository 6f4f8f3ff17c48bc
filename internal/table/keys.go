package table

// KeyWithinTask returns the columns that tell the rows of one task of an experiment apart. There are
// none if the experiment gives one row a task.
func KeyWithinTask(experiment string) []string { return keysWithinTask[experiment] }

var keysWithinTask = map[string][]string{
	"codewords":   {"state"},
	"equilibrium": {"errors"},
	"flip":        {"stage", "input", "node"},
	"landscape":   {"overlap_a", "overlap_b"},
	"learning":    {"step"},
	"node":        {"sweep", "configuration"},
	"paths":       {"trial", "step"},
	"pictures":    {"trial", "pixel"},
	"raster":      {"subject", "node", "neuron", "sweep"},
	"stuckcue":    {"input", "node"},
	"timing":      {"trial"},
	"trace":       {"trial", "sweep"},
	"wiring":      {"input", "node"},
}
