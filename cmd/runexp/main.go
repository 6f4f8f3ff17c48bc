// Command runexp simulates the expander Hopfield network: it reproduces the paper's
// figures and runs sweeps described in YAML. See runexp --help.
//
// This package only parses flags and prints. The work is done in internal/pipeline.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"example.com/acam/internal/pipeline"
	"example.com/acam/internal/progress"
)

// Exit codes.
const (
	exitSuccess  = 0
	exitFailure  = 1
	exitBadInput = 2
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	code := execute(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(code)
}

// execute runs a command line, and returns the exit code.
func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	reporter := progress.Start(ctx, stderr)
	root := rootCommand(reporter)
	root.SetArgs(args)
	root.SetOut(reporter.Beside(stdout))
	root.SetErr(reporter)

	stage := reporter.Begin("runexp: working")
	err := runUntilInterrupted(ctx, root.ExecuteContext)
	stage.End()

	switch {
	case err == nil:
		return exitSuccess
	case ctx.Err() != nil:
		fmt.Fprintln(stderr, "\nrunexp: interrupted. Finished tasks of a run are saved, and the same command resumes it.")
		return exitFailure
	case pipeline.IsFailure(err):
		fmt.Fprintln(stderr, "runexp:", err)
		return exitFailure
	default:
		fmt.Fprintln(stderr, err)
		return exitBadInput
	}
}

// graceAfterSignal is how long a command may tidy up. Everything on disk is sound at any
// moment, so one that is busy drawing or parsing need not be waited for.
const graceAfterSignal = 400 * time.Millisecond

// runUntilInterrupted waits for the work, but only briefly once ctx has ended.
func runUntilInterrupted(ctx context.Context, work func(context.Context) error) error {
	done := make(chan error, 1)
	go func() { done <- work(ctx) }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(graceAfterSignal):
		return ctx.Err()
	}
}
