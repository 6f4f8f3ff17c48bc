package pipeline

import (
	"context"
	"fmt"
	"io"
	"time"

	"example.com/acam/experiments"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
)

// This file finds the memory and the cue that an export holds, and writes them.

// The names of the two files end in these suffixes. Not every export has them.
const (
	memorySuffix = ".memory.mtx"
	cueSuffix    = ".cue.mtx"
)

// firstTrial holds the memory and the cue of a task's first trial, or the reason why there are none.
type firstTrial struct {
	memory, cue network.State
	err         error
}

// findFirstTrial looks for the memory and the cue of a task's first trial, and gives up at a time limit.
// It does not wait for the search to stop, because the Gaussian elimination that gives a parity network
// its memories cannot be interrupted.
func findFirstTrial(
	ctx context.Context, point *experiments.Point, task experiments.Task, limit time.Duration,
) firstTrial {
	searchContext, stopSearch := context.WithCancel(ctx)
	defer stopSearch()
	found := make(chan firstTrial, 1)
	go func() {
		memory, cue, err := point.FirstTrial(searchContext, task)
		found <- firstTrial{memory: memory, cue: cue, err: err}
	}()

	select {
	case trial := <-found:
		return trial
	case <-ctx.Done():
		return firstTrial{err: ctx.Err()}
	case <-time.After(limit):
		return firstTrial{err: fmt.Errorf("the memory was not found within %v; a smaller n is quicker", limit)}
	}
}

// stateFile holds a state as a Matrix Market column of 0 and 1: the inputs, then the hidden neurons.
func stateFile(suffix string, state network.State) exportedFile {
	write := func(w io.Writer) error {
		neurons := state.Inputs.Len() + state.Hidden.Len()
		column := fmt.Appendf(nil, "%%%%MatrixMarket matrix array integer general\n%d 1\n", neurons)
		column = appendBitLines(column, state.Inputs)
		column = appendBitLines(column, state.Hidden)
		_, err := w.Write(column)
		return err
	}
	return exportedFile{suffix: suffix, write: write}
}

// appendBitLines appends a line of 0 or 1 for each bit.
func appendBitLines(text []byte, bits gf2.Vector) []byte {
	for i := range bits.Len() {
		if bits.Get(i) {
			text = append(text, "1\n"...)
		} else {
			text = append(text, "0\n"...)
		}
	}
	return text
}
