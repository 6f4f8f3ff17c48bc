package runner

import (
	"fmt"
	"math"
	"os"
	"syscall"
)

// addressSpaceLeft returns what the limits of ulimit -v and -d leave of themselves, now that
// the Go runtime has reserved its part.
func addressSpaceLeft() float64 {
	var pages [6]float64 // all that is mapped, and last its data
	statm, _ := os.ReadFile("/proc/self/statm")
	_, _ = fmt.Sscan(string(statm), &pages[0], &pages[1], &pages[2], &pages[3], &pages[4], &pages[5]) // zeros will do
	left := math.Inf(1)
	for resource, used := range map[int]float64{syscall.RLIMIT_AS: pages[0], syscall.RLIMIT_DATA: pages[5]} {
		var limit syscall.Rlimit
		if syscall.Getrlimit(resource, &limit) == nil {
			left = min(left, max(1, float64(limit.Cur)-float64(used*float64(os.Getpagesize()))))
		}
	}
	return left
}
