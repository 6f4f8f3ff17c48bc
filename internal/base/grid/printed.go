package grid

import (
	"errors"
	"iter"
	"regexp"
	"strings"
)

// This file undoes what R, NumPy and MATLAB add to a matrix when they print it for the screen.

var (
	// R prints [,1] [,2] above the columns, and [1,] before the first row.
	rFirstHeader = regexp.MustCompile(`^\s*\[,1\]`)
	rRowLabel    = regexp.MustCompile(`^\s*\[\d+,\]\s`)

	// blockHeader matches what R and MATLAB print above each part of a matrix that is too wide.
	blockHeader = regexp.MustCompile(`^\s*(\[,\d+\]|Columns? \d+( \w+ \d+)?:?\s*$)`)
)

var errBlocksOfColumns = errors.New("a further block of columns starts here, as when a wide matrix is printed; " +
	"save it with write.csv in R, or writematrix in MATLAB")

func startsBlockOfColumns(line string) bool { return blockHeader.MatchString(line) }

// linesOf yields the lines of a text by their numbers, without comments and without R's labels.
func linesOf(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		hasRHeader := false
		for line := range strings.Lines(text) {
			number++
			line = WithoutComment(line)
			if !hasRHeader && rFirstHeader.MatchString(line) {
				hasRHeader = true
				continue
			}
			label := rRowLabel.FindString(line)
			if !yield(number, line[len(label):]) {
				return
			}
		}
	}
}

// unwrapped joins the lines over which NumPy has wrapped a long row, under the number of the first.
// Such a row has brackets of its own, inside those of the matrix.
func unwrapped(lines iter.Seq2[int, string]) iter.Seq2[int, string] {
	const depthOfRow = 2
	return func(yield func(int, string) bool) {
		var pieces []string
		firstNumber := 0
		depth := 0
		for number, line := range lines {
			if len(pieces) == 0 {
				firstNumber = number
			}
			pieces = append(pieces, line)
			depth += strings.Count(line, "[") - strings.Count(line, "]")
			rowIsOpen := depth >= depthOfRow && !strings.HasSuffix(strings.TrimRight(line, ", \n"), "]")
			if rowIsOpen {
				continue
			}
			if !yield(firstNumber, strings.Join(pieces, " ")) {
				return
			}
			pieces = pieces[:0]
		}
		if len(pieces) > 0 {
			yield(firstNumber, strings.Join(pieces, " "))
		}
	}
}
