//go:build !linux

package runner

// addressSpaceLeft returns 0, for unknown: the limits of ulimit are read only on Linux.
func addressSpaceLeft() float64 { return 0 }
