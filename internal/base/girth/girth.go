// Package girth holds the error that pkg/graph gives when it cannot meet the girth that was
// asked for. The girth of a graph is the length of its shortest cycle.
//
// The program must recognise this error. The type lies here, and not in pkg/graph, so that it does
// not become part of the library's API.
package girth

import "fmt"

// Error says that a graph is impossible because of its girth, and not because of its size or
// degrees alone.
type Error struct{ message string }

func (e *Error) Error() string { return e.message }

// Errorf returns an *Error with a formatted message.
func Errorf(format string, args ...any) error {
	return &Error{message: fmt.Sprintf(format, args...)}
}
