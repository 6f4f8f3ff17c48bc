package sweep

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
)

// A list in the help has each name on a line, and its meaning below.
const (
	nameIndent    = "  "
	meaningIndent = "      "
)

// WriteOverview lists, for a terminal, every experiment and then every parameter once.
func WriteOverview(w io.Writer) {
	const nameWidth = 12
	summaryIndent := nameIndent + strings.Repeat(" ", nameWidth)
	fmt.Fprintln(w, "Experiments:")
	for _, kind := range experiments.Kinds() {
		// The name takes the place of the first line's indent.
		summary := strings.TrimPrefix(wrap(summaryIndent, kind.Summary), summaryIndent)
		fmt.Fprintf(w, "%s%-*s%s", nameIndent, nameWidth, kind.Name, summary)
	}
	fmt.Fprintln(w, "\nParameters (runexp list EXPERIMENT shows which apply, and its own defaults):")
	writeParameterList(w, distinctParameters())
}

// distinctParameters returns the first parameter of each name. It leaves out those that only the
// worked examples have.
func distinctParameters() param.Set {
	var params param.Set
	for _, kind := range experiments.Kinds() {
		if kind.Illustration {
			continue
		}
		for _, p := range kind.Params() {
			if !slices.Contains(params.Names(), p.Name) {
				params = append(params, p)
			}
		}
	}
	return params
}

// WriteHelp describes one experiment for a terminal.
func WriteHelp(w io.Writer, kind *experiments.Kind) {
	summary := fmt.Sprintf("%s By default %d instances of %d trials.", kind.Summary, kind.Instances, kind.Trials)
	fmt.Fprintln(w, kind.Name)
	fmt.Fprint(w, wrap(nameIndent, summary))

	fmt.Fprintln(w, "\nParameters:")
	writeParameterList(w, kind.Params())

	fmt.Fprintln(w, "\nResult columns:")
	for _, column := range kind.Columns {
		fmt.Fprintln(w, nameIndent+column.Name)
		fmt.Fprint(w, wrap(meaningIndent, column.Meaning))
	}

	fmt.Fprintln(w, "\nMeasures, for plot and stop:")
	for _, measure := range kind.Measures {
		fmt.Fprintln(w, nameIndent+measure.Name)
		fmt.Fprint(w, wrap(meaningIndent, measure.Definition()))
	}
}

func writeParameterList(w io.Writer, params param.Set) {
	for _, p := range params {
		fmt.Fprintf(w, "%s%s (default %s)\n", nameIndent, p.Name, describeDefault(p))
		fmt.Fprint(w, wrap(meaningIndent, p.Meaning+" Takes "+p.Accepts()+"."))
	}
}

func describeDefault(p param.Param) string { return cmp.Or(p.Default, "none") }

// maxLineBytes is the length at which wrap breaks a line.
const maxLineBytes = 87

// wrap breaks text into lines that each start with the prefix and end with a line break.
func wrap(prefix, text string) string {
	var finished strings.Builder
	line := ""
	for word := range strings.FieldsSeq(text) {
		longer := line + " " + word
		switch {
		case line == "":
			line = word
		case len(prefix)+len(longer) <= maxLineBytes:
			line = longer
		default:
			finished.WriteString(prefix + line + "\n")
			line = word
		}
	}
	return finished.String() + prefix + line + "\n"
}
