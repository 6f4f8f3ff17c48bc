package sweep

import (
	"fmt"
	"io"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

// maxStarterInstances keeps a first run short.
const maxStarterInstances = 10

const paramsIntroduction = `
# A parameter is a value, a list such as [250, 500], or a range such as
# {from: 0, to: 10%, step: 2%} or {from: 100, to: 10000, count: 5, scale: log}.
# The sweep is their product.
params:
`

// WriteStarter writes a config that runs as it is, with every other choice commented out. Below
// the first lines, "#" starts a choice and "##" its explanation.
func WriteStarter(w io.Writer, kind *experiments.Kind) {
	fmt.Fprint(w, wrap("# ", kind.Summary))
	fmt.Fprintln(w, "# Run it with: runexp run FILE")
	fmt.Fprintln(w, "experiment:", kind.Name)
	writeSetting(w, seedKey, defaultSeed)
	writeSetting(w, instancesKey, min(kind.Instances, maxStarterInstances))
	writeSetting(w, trialsKey, kind.Trials)

	if kind.Example != "" {
		fmt.Fprint(w, paramsIntroduction, kind.Example)
	}
	for _, p := range kind.Params() {
		isInExample := strings.Contains(kind.Example, "  "+p.Name+":")
		if !isInExample && p.Kind != param.Text {
			writeCommentedParameter(w, p)
		}
	}
	writeCommentedPlot(w, kind)
}

func writeSetting(w io.Writer, key param.Param, value int) {
	setting := fmt.Sprintf("%s: %d", key.Name, value)
	fmt.Fprintf(w, "%-16s # %s\n", setting, key.Meaning)
}

func writeCommentedParameter(w io.Writer, p param.Param) {
	explanation := p.Meaning
	if p.Kind == param.Choice {
		explanation += " (" + strings.Join(p.Choices, ", ") + ")"
	}
	fmt.Fprintln(w)
	fmt.Fprint(w, wrap("  ## ", explanation))
	fmt.Fprintf(w, "  # %s: %s\n", p.Name, sampleValue(p))
}

// sampleValue returns a parameter's default or, since a file has none, a made-up path.
func sampleValue(p param.Param) string {
	switch {
	case p.Default != "":
		return p.Default
	case p.Name == "graph_file":
		return "my-code.alist"
	default:
		return "my-data.csv"
	}
}

func writeCommentedPlot(w io.Writer, kind *experiments.Kind) {
	if isRaster(kind) {
		fmt.Fprintln(w, "\n## Optional. The other keys are width_mm and height_mm.")
		fmt.Fprintln(w, "# plot: {title: My recall}")
		return
	}
	measures := stats.Names(kind.Measures)
	explanation := fmt.Sprintf("Optional. x, series and panels name parameters; y is one of %s. "+
		"runexp plot --help lists every key.", strings.Join(measures, ", "))
	fmt.Fprintln(w)
	fmt.Fprint(w, wrap("## ", explanation))
	fmt.Fprintf(w, "# plot: {y: %s, log_x: false, title: My sweep}\n", measures[0])
}
