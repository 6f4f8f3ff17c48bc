package grid

import (
	"fmt"
	"math"
	"slices"
)

// array is the content of a binary file, whatever its format. The first dimension counts the rows.
// The others are laid end to end, so a stack of images gives a row for each image.
type array struct {
	shape []int // two or more lengths
	// fill copies values from a position onwards, in the order in which the last index varies fastest.
	fill func(values []float64, start int)
}

// arrayBytes returns the bytes that a header promises. It is a float, since a damaged header could
// overflow an int.
func arrayBytes(shape []int, bytesPerValue int) float64 {
	promised := float64(bytesPerValue)
	for _, length := range shape {
		if length == 0 {
			return 0
		}
		promised *= float64(length)
	}
	return promised
}

func wrongSizeError(shape []int, promised float64, bytesInFile int) error {
	return fmt.Errorf("an array of shape %v takes %.0f bytes, but the file has %d", shape, promised, bytesInFile)
}

func (a array) table(format Format) (*Table, error) {
	if slices.Contains(a.shape, 0) {
		return nil, fmt.Errorf("the array is empty: its shape is %v", a.shape)
	}
	if a.rowLength() > MaxColumns {
		return nil, fmt.Errorf("an array of shape %v has %d values in a row; the limit is %d",
			a.shape, a.rowLength(), MaxColumns)
	}
	return &Table{Format: format, Rows: a.rows(), EntryShape: a.shape[1:]}, nil
}

func (a array) rowLength() int {
	product := 1
	for _, length := range a.shape[1:] {
		product *= length
	}
	return product
}

func (a array) rows() Rows {
	return func(yield func(Row, error) bool) {
		values := make([]float64, a.rowLength())
		for index := range a.shape[0] {
			a.fill(values, index*len(values))
			if err := checkFinite(values); err != nil {
				yield(Row{Line: index + 1}, err)
				return
			}
			if !yield(Row{Line: index + 1, Values: values}, nil) {
				return
			}
		}
	}
}

func checkFinite(values []float64) error {
	for column, value := range values {
		isFinite := math.Abs(value) <= math.MaxFloat64 // false for NaN too
		if !isFinite {
			return fmt.Errorf("%v in column %d is not a finite number", value, column+1)
		}
	}
	return nil
}
