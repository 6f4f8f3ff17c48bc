package pipeline

import "errors"

// failure is an error that the user's input did not cause, such as a full disk. Every other
// error is taken for bad input. The two have different exit codes.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// Failed marks an error as not caused by the user's input. It leaves nil as it is.
func Failed(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

// IsFailure reports whether Failed has marked an error.
func IsFailure(err error) bool {
	_, marked := errors.AsType[failure](err)
	return marked
}
