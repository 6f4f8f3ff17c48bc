package experiments

import (
	"context"
	"math"
	"reflect"
	"strconv"

	"example.com/acam/internal/stats"
)

// define completes a Kind from the method that runs one of its tasks. The method's
// receiver holds the parameters. Its rows are structs with a field for each column: an
// int, float64 or bool, tagged with its name and meaning. A new column goes last.
func define[Params, Result any, Pointer interface {
	*Params
	experiment
}](run func(Pointer, context.Context, *Task) ([]Result, error), k Kind) Kind {
	for field := range reflect.TypeFor[Result]().Fields() {
		k.Columns = append(k.Columns, Column{field.Tag.Get("csv"), field.Tag.Get("doc")})
	}
	k.blank = func() experiment { return Pointer(new(Params)) }
	k.run = func(ctx context.Context, e experiment, t *Task) ([]Row, error) {
		results, err := run(e.(Pointer), ctx, t)
		rows := make([]Row, len(results))
		for i := range results {
			rows[i] = cells(reflect.ValueOf(&results[i]).Elem())
		}
		return rows, err
	}
	return k
}

func cells(result reflect.Value) Row {
	row := make(Row, result.NumField())
	for i := range row {
		switch field := result.Field(i); {
		case field.CanInt():
			row[i] = float64(field.Int())
		case field.CanFloat():
			row[i] = roundResult(field.Float())
		case field.Bool():
			row[i] = 1
		}
	}
	return row
}

// roundResult keeps counts whole and cuts other values to nine digits.
func roundResult(value float64) float64 {
	if value == math.Trunc(value) {
		return value
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 8, 64), 64)
	return rounded
}

// Measures that several experiments share.
var (
	recoveredMeasure   = stats.Measure{Name: "recovered", Label: "Fraction recovered", Sum: "recovered", Count: "trials", Rate: true}
	failedMeasure      = stats.Measure{Name: "failed", Label: "Fraction failed", Sum: "recovered", Count: "trials", Rate: true, Complement: true}
	bitErrorsMeasure   = stats.Measure{Name: "bit_errors", Label: "Wrong inputs per input", Sum: "final_errors", Count: "trials", Per: "n"}
	recallTimeMeasure  = stats.Measure{Name: "recall_time", Label: "Mean recall time (sweeps)", Sum: "sweeps_recovered", Count: "recovered", Cold: true}
	rateMeasure        = stats.Measure{Name: "rate", Label: "Rate (bits per input)", Sum: "log2_expected", Per: "n"}
	finalErrorsMeasure = stats.Measure{Name: "final_errors", Label: "Final errors (neurons)", Sum: "final_errors", Count: "trials"}
	expectedMeasure    = stats.Measure{Name: "log2_expected", Label: "log₂ expected stable states", Sum: "log2_expected"}
)

func energyAlong(column string) stats.Measure {
	return stats.Measure{Name: "energy", Label: "Energy", Sum: "energy", Along: column}
}
