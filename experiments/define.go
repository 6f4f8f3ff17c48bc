package experiments

import (
	"context"
	"math"
	"reflect"
	"strconv"
)

// pointerTo is satisfied by *Params, if that has the methods of an experiment. It lets define
// make a new Params and use it as one.
type pointerTo[Params any] interface {
	*Params
	experiment
}

// define completes a Kind from the method that runs one of its tasks, such as (*recall).run.
//
// The method's receiver holds the parameters. Its rows are structs with a field for each column: an
// int, float64 or bool, whose tags csv and doc give its name and meaning. A new column goes last.
func define[Params, Result any, Pointer pointerTo[Params]](
	run func(Pointer, context.Context, *Task) ([]Result, error),
	kind Kind,
) Kind {
	kind.Columns = columnsOf(reflect.TypeFor[Result]())
	kind.newExperiment = func() experiment { return Pointer(new(Params)) }
	kind.run = func(ctx context.Context, e experiment, task *Task) ([]Row, error) {
		results, err := run(e.(Pointer), ctx, task)
		if err != nil {
			return nil, err
		}
		rows := make([]Row, len(results))
		for i := range results {
			rows[i] = rowOf(reflect.ValueOf(&results[i]).Elem())
		}
		return rows, nil
	}
	return kind
}

// columnsOf reads the tags of a result struct.
func columnsOf(result reflect.Type) []Column {
	var columns []Column
	for field := range result.Fields() {
		columns = append(columns, Column{Name: field.Tag.Get("csv"), Meaning: field.Tag.Get("doc")})
	}
	return columns
}

// rowOf returns the fields of a result struct as numbers. True is 1, and false is 0.
func rowOf(result reflect.Value) Row {
	row := make(Row, result.NumField())
	for i := range row {
		field := result.Field(i)
		switch {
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

// significantDigits is the precision of a stored value that is not a whole number.
const significantDigits = 9

// roundResult keeps whole numbers as they are, and rounds others to significantDigits.
func roundResult(value float64) float64 {
	if value == math.Trunc(value) {
		return value
	}
	text := strconv.FormatFloat(value, 'e', significantDigits-1, 64)
	rounded, _ := strconv.ParseFloat(text, 64) // a formatted number always parses
	return rounded
}
