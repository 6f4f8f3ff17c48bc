package sweep

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
)

const referenceOpening = "# Config reference\n\n" +
	"```sh\n" +
	"runexp list recall   # one experiment's part of this page, in the terminal\n" +
	"```\n\n" +
	"You set an experiment's **parameters** under `params` ([configs.md](configs.md)). " +
	"Its **columns** are the raw counts in the CSV.\n" +
	"Its **measures** are computed from those, for plots and summaries. " +
	"[glossary.md](glossary.md) explains the terms.\n" +
	"`make docs` generates this page.\n"

// WriteReference writes, as Markdown, every key, parameter and column. A parameter that
// several experiments share is described under the first.
func WriteReference(w io.Writer) {
	fmt.Fprint(w, referenceOpening)
	writeContents(w)
	writeKeySection(w, "Top level", samplingKeys)
	writeKeySection(w, "`stop`", stopKeys)
	writeKeySection(w, "`plot`", plotblock.Params())

	described := describedParameters{
		experimentOfRow:   map[string]string{},
		namesOfExperiment: map[string][]string{},
	}
	for _, kind := range experiments.Kinds() {
		fmt.Fprintf(w, "\n## `%s`\n\n", kind.Name)
		fmt.Fprintf(w, "%s Defaults: `instances: %d`, `trials: %d`.\n", kind.Summary, kind.Instances, kind.Trials)
		described.writeTable(w, kind)
		writeColumnTable(w, kind)
		writeMeasureList(w, kind)
	}
}

// writeContents links to the section of each experiment.
func writeContents(w io.Writer) {
	var general, illustrations []string
	for _, kind := range experiments.Kinds() {
		if kind.Illustration {
			illustrations = append(illustrations, linkToExperiment(kind.Name))
		} else {
			general = append(general, linkToExperiment(kind.Name))
		}
	}
	fmt.Fprintf(w, "\nExperiments: %s.\n", strings.Join(general, ", "))
	fmt.Fprintf(w, "\nWorked examples, which each serve one figure: %s.\n", strings.Join(illustrations, ", "))
}

func linkToExperiment(name string) string { return fmt.Sprintf("[%s](#%s)", name, name) }

func writeKeySection(w io.Writer, title string, keys param.Set) {
	fmt.Fprintf(w, "\n## %s\n\n", title)
	fmt.Fprint(w, "| Key | Default | Meaning |\n|---|---|---|\n")
	for _, key := range keys {
		fmt.Fprintf(w, "| `%s` | %s | %s |\n", key.Name, describeDefault(key), key.Meaning)
	}
}

// describedParameters remembers the tables of parameters that the page has so far.
type describedParameters struct {
	experimentOfRow   map[string]string   // the experiment whose table holds a row of Markdown
	namesOfExperiment map[string][]string // the parameters in an experiment's table
}

// writeTable describes the parameters of an experiment. Where an earlier table has the very same
// row, it only refers to that.
func (d describedParameters) writeTable(w io.Writer, kind *experiments.Kind) {
	var newRows []string
	var earlierExperiments []string // in the order of their first mention
	namesSharedWith := map[string][]string{}
	for _, p := range kind.Params() {
		row := fmt.Sprintf("| `%s` | %s | %s | %s |\n", p.Name, describeDefault(p), p.Accepts(), p.Meaning)
		earlier, isRepeated := d.experimentOfRow[row]
		if !isRepeated {
			d.experimentOfRow[row] = kind.Name
			d.namesOfExperiment[kind.Name] = append(d.namesOfExperiment[kind.Name], p.Name)
			newRows = append(newRows, row)
			continue
		}
		if !slices.Contains(earlierExperiments, earlier) {
			earlierExperiments = append(earlierExperiments, earlier)
		}
		namesSharedWith[earlier] = append(namesSharedWith[earlier], p.Name)
	}

	for _, earlier := range earlierExperiments {
		shared := describeSubset(namesSharedWith[earlier], d.namesOfExperiment[earlier])
		fmt.Fprintf(w, "\nParameters from %s: %s.\n", linkToExperiment(earlier), shared)
	}
	if len(newRows) > 0 {
		fmt.Fprint(w, "\n| Parameter | Default | Accepts | Meaning |\n|---|---|---|---|\n")
		fmt.Fprint(w, strings.Join(newRows, ""))
	}
}

// describeSubset names some of the parameters of a table. If there are several, and they are more than
// two thirds of the table, it names the exceptions instead.
func describeSubset(subset, all []string) string {
	exceptions := slices.DeleteFunc(slices.Clone(all), func(name string) bool {
		return slices.Contains(subset, name)
	})
	switch {
	case len(subset) <= 2*len(exceptions) || len(subset) == 1:
		return codeList(subset)
	case len(exceptions) == 0:
		return "all in its table"
	default:
		return "all in its table except " + codeList(exceptions)
	}
}

func codeList(names []string) string { return "`" + strings.Join(names, "`, `") + "`" }

func writeColumnTable(w io.Writer, kind *experiments.Kind) {
	fmt.Fprint(w, "\n| Column | Meaning |\n|---|---|\n")
	for _, column := range kind.Columns {
		fmt.Fprintf(w, "| `%s` | %s |\n", column.Name, column.Meaning)
	}
}

func writeMeasureList(w io.Writer, kind *experiments.Kind) {
	fmt.Fprint(w, "\nMeasures:\n\n")
	for _, measure := range kind.Measures {
		fmt.Fprintf(w, "- `%s`: %s\n", measure.Name, measure.Definition())
	}
}
