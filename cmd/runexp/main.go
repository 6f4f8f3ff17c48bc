// Command runexp simulates the expander Hopfield network: it reproduces the paper's
// figures and runs sweeps described in YAML. See runexp --help.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"example.com/acam/internal/progress"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	code := execute(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(code)
}

// Exit codes.
const (
	exitFailure  = 1
	exitBadInput = 2
)

// failure is an error that is not the user's input's fault. Every other error is.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// failed marks an error, which may be nil, as a failure.
func failed(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

// graceAfterSignal is how long a command may tidy up. Everything on disk is sound at any
// moment, so one that is busy drawing or parsing need not be waited for.
const graceAfterSignal = 400 * time.Millisecond

func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := rootCommand()
	root.SetArgs(args)
	watch := progress.Start(ctx, stderr)
	root.SetOut(watch.Beside(stdout))
	root.SetErr(watch)
	stage := watch.Begin("runexp: working")
	done := make(chan error, 1)
	go func() { done <- root.ExecuteContext(ctx) }()
	var err error
	select {
	case err = <-done:
	case <-ctx.Done():
		select {
		case err = <-done:
		case <-time.After(graceAfterSignal):
			err = ctx.Err()
		}
	}
	stage.End()
	switch _, isFailure := errors.AsType[failure](err); {
	case err == nil:
		return 0
	case ctx.Err() != nil:
		fmt.Fprintln(stderr, "\nrunexp: interrupted. Finished tasks of a run are saved, and the same command resumes it.")
		return exitFailure
	case isFailure:
		fmt.Fprintln(stderr, "runexp:", err)
		return exitFailure
	}
	fmt.Fprintln(stderr, err)
	return exitBadInput
}
