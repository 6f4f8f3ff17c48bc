package figures

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// pick returns one of some values at random. To list a value twice makes it twice as likely.
func pick[T any](rng *rand.Rand, values ...T) T {
	return values[rng.IntN(len(values))]
}

// madeUpResult returns a result of an experiment that sweeps up to some number of its parameters. Its values are
// ordinary, constant, zero or extreme.
func madeUpResult(rng *rand.Rand, kind *experiments.Kind, sweptCount int) stats.Result {
	points := madeUpPoints(rng, kind.Params(), sweptCount)
	size := pick(rng, 0, 1, 1, 1, 1e-9, 1e5, 1e150)
	scatter := pick(rng, 0.0, 1, 1)

	madeUp := table.New("made up", kind.Header())
	for _, point := range points {
		for row := range pick(rng, 1, 4) {
			instance := strconv.Itoa(row % 2)
			cells := slices.Concat(point, []string{instance})
			for _, column := range kind.Columns {
				value := size * (1 + scatter*pick(rng, -1.0, 0, 1))
				switch column.Name {
				case "trials":
					value = 10
				case "recovered", "retrieved", "stuck", "timeouts", "wrong_states", "exact":
					value = min(math.Floor(value), 1)
				case kind.Measures[0].Along:
					value = float64(row)
				}
				cells = append(cells, param.FormatNumber(value))
			}
			madeUp.Append(cells, 0)
		}
	}
	return kind.Result(madeUp)
}

// madeUpPoints returns the parameter cells of each point of a sweep.
func madeUpPoints(rng *rand.Rand, params []param.Param, sweptCount int) [][]string {
	const enoughPoints = 40
	swept := rng.Perm(len(params))[:min(sweptCount, len(params))]
	points := [][]string{nil}
	for i, parameter := range params {
		values := []string{strings.Replace(parameter.Default, param.Auto, "500", 1)}
		if slices.Contains(swept, i) && len(points) < enoughPoints {
			values = madeUpValues(rng, parameter)
		}
		var extended [][]string
		for _, point := range points {
			for _, value := range values {
				extended = append(extended, slices.Concat(point, []string{value}))
			}
		}
		points = extended
	}
	return points
}

// madeUpValues returns some values of a parameter, whatever its limits.
func madeUpValues(rng *rand.Rand, parameter param.Param) []string {
	count := pick(rng, 2, 3, 3, 5, 9, 30)
	start := pick(rng, 0, 0, 1, 250, 1e-7, 1e6)
	step := pick(rng, 1, 0.01, 250, 1e-6, 1e300)
	if parameter.Kind == param.Choice {
		return parameter.Choices
	}
	textFormats := []string{
		"%d",
		"geometric(0.85 %d..10)",
		"codes/a_rather_long_name_of_a_file_%d.alist",
		"The case of number %d, with z_{C} in it",
	}
	var values []string
	for i := range count {
		if parameter.Numeric() {
			values = append(values, param.FormatNumber(start+step*float64(i)))
		} else {
			values = append(values, fmt.Sprintf(pick(rng, textFormats...), i))
		}
	}
	if math.IsInf(parameter.Max, 1) {
		values = append(values, "inf")
	}
	return values
}

// madeUpChoices returns a plot block for a result.
func madeUpChoices(rng *rand.Rand, kind *experiments.Kind, result stats.Result) plotblock.Plot {
	choices := plotblock.Plot{
		Y:       pick(rng, "", pick(rng, kind.Measures...).Name),
		X:       pick(rng, "", "", "", pick(rng, kind.Measures...).Name),
		LogX:    rng.IntN(4) == 0,
		LogY:    rng.IntN(3) == 0,
		WidthMM: pick(rng, 0.0, 85),
		Title:   pick(rng, "", strings.Repeat("A long title. ", 9)),
		Legend:  pick(rng, "", "", "", "right", "top", "upper-left"),
	}
	if rng.IntN(4) == 0 && len(result.Swept()) > 1 {
		choices.Kind = plotblock.Heatmap
		choices.Z = choices.Y
		choices.LogZ = choices.LogY
		choices.X = ""
		choices.Y = ""
	}
	return choices
}

// resultFromLines returns a result of an experiment from a header and rows, with spaces between their cells. It needs
// only the columns that a test uses.
func resultFromLines(experiment, header string, rows ...string) stats.Result {
	written := table.New("written", strings.Fields(header))
	for _, row := range rows {
		written.Append(strings.Fields(row), 0)
	}
	return experiments.Find(experiment).Result(written)
}

// recallSweep returns a result of recall with a row for each combination of the values of some parameters. Each is
// given as "NAME VALUE VALUE ...".
func recallSweep(parameters ...string) stats.Result {
	header := ""
	rows := []string{""}
	for _, parameter := range parameters {
		name, values, _ := strings.Cut(parameter, " ")
		header += name + " "
		var extended []string
		for _, row := range rows {
			for _, value := range strings.Fields(values) {
				extended = append(extended, row+value+" ")
			}
		}
		rows = extended
	}
	for i := range rows {
		rows[i] += "0 10 5"
	}
	return resultFromLines("recall", header+"instance trials recovered", rows...)
}

// recallCases returns a result of recall with a row for each of some points.
func recallCases(parameters string, points ...string) stats.Result {
	var rows []string
	for _, point := range points {
		rows = append(rows, point+" 0 10 5")
	}
	return resultFromLines("recall", parameters+" instance trials recovered", rows...)
}

// countTo returns "1 2 3 ..." up to a number.
func countTo(last int) string {
	var numbers []string
	for number := 1; number <= last; number++ {
		numbers = append(numbers, strconv.Itoa(number))
	}
	return strings.Join(numbers, " ")
}
