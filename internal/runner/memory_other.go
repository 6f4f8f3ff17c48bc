//go:build !linux

package runner

func addressSpaceLeft() float64 { return 0 }
