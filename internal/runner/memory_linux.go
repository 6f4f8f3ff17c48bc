package runner

import (
	"fmt"
	"math"
	"os"
	"syscall"
)

// addressSpaceLeft returns the bytes that remain under the limits of ulimit -v and -d, now that
// the Go runtime has reserved its part.
func addressSpaceLeft() float64 {
	mapped, data := addressSpaceUsed()
	return min(bytesLeft(syscall.RLIMIT_AS, mapped), bytesLeft(syscall.RLIMIT_DATA, data))
}

// addressSpaceUsed returns the bytes that the process has mapped: in all, and for data. If the
// kernel does not tell, they are 0.
func addressSpaceUsed() (mapped, data float64) {
	statm, err := os.ReadFile("/proc/self/statm")
	if err != nil {
		return 0, 0
	}
	var mappedPages, resident, shared, text, libraries, dataPages float64
	if _, err := fmt.Sscan(string(statm), &mappedPages, &resident, &shared, &text, &libraries, &dataPages); err != nil {
		return 0, 0
	}
	pageBytes := float64(os.Getpagesize())
	return float64(mappedPages * pageBytes), float64(dataPages * pageBytes)
}

// bytesLeft returns what remains of a resource's limit. It is at least 1, because 0 would mean no limit.
func bytesLeft(resource int, used float64) float64 {
	var limit syscall.Rlimit
	if err := syscall.Getrlimit(resource, &limit); err != nil {
		return math.Inf(1)
	}
	return max(1, float64(limit.Cur)-used)
}
