package grid

import (
	"fmt"
	"math"
)

// array is the content of a binary file, whatever its format. The first dimension counts the rows.
// The others are laid end to end, so a stack of images gives a row for each image.
type array struct {
	shape []int // two or more lengths, none of them 0
	// fill copies values from a position onwards, in the order in which the last index varies fastest.
	fill func(values []float64, start int)
}

// checkArraySize makes sure that a file has exactly the bytes that its header promises.
func checkArraySize(shape []int, bytesPerValue, bytesInFile int) error {
	promised := float64(bytesPerValue) // a float, since a damaged header could overflow an int
	for _, length := range shape {
		promised *= float64(length)
	}
	if promised == 0 || promised != float64(bytesInFile) {
		return fmt.Errorf("an array of shape %v takes %.0f bytes, but the file has %d, and it must not be empty",
			shape, promised, bytesInFile)
	}
	return nil
}

func (a array) rowLength() int {
	product := 1
	for _, length := range a.shape[1:] {
		product *= length
	}
	return product
}

// imageWidth returns the length of the last dimension of a stack of images, or 0 for a matrix.
func (a array) imageWidth() int {
	if len(a.shape) == 2 {
		return 0
	}
	return a.shape[len(a.shape)-1]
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
