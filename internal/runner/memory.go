package runner

import (
	"fmt"
	"math"
	"runtime/debug"

	"github.com/KimMachineGun/automemlimit/memlimit"

	"example.com/acam/internal/sweep"
)

// usableShare is the share of a limit that work may fill. The rest is for garbage.
const usableShare = 0.8

// Limit is the memory that the process may use, and what sets it.
type Limit struct {
	Bytes float64
	// Source names the limit in messages.
	Source string
}

// MemoryLimit returns the tightest of the limits that can be found.
func MemoryLimit() Limit {
	// A limit that is unknown, or not set, comes back as 0.
	physical, _ := memlimit.FromSystem()
	cgroup, _ := memlimit.FromCgroup()
	limits := []Limit{
		{Bytes: float64(physical), Source: "physical memory"},
		{Bytes: float64(cgroup), Source: "the cgroup's limit"},
		{Bytes: addressSpaceLeft(), Source: "what ulimit leaves"},
	}

	tightest := Limit{Bytes: math.Inf(1), Source: "no known limit"}
	for _, limit := range limits {
		if limit.Bytes > 0 && limit.Bytes < tightest.Bytes {
			tightest = limit
		}
	}
	return tightest
}

func (l Limit) usableBytes() float64 { return float64(usableShare * l.Bytes) }

// Apply makes the garbage collector keep within the limit, unless GOMEMLIMIT is lower.
func (l Limit) Apply() {
	current := debug.SetMemoryLimit(-1) // a negative limit only asks
	if l.usableBytes() < float64(current) {
		debug.SetMemoryLimit(int64(l.usableBytes()))
	}
}

// WorkersThatFit returns how many of the workers wanted fit in the limit, or an error if none does.
func (l Limit) WorkersThatFit(config *sweep.Config, wanted int) (int, error) {
	bytesForTasks := l.usableBytes() - overheadBytes(config)
	fitting := bytesForTasks / max(1, config.Memory)
	if fitting < 1 {
		return 0, l.tooSmallFor(config)
	}
	return int(min(fitting, float64(wanted))), nil
}

// overheadBytes estimates the memory that a sweep needs besides that of its running tasks.
func overheadBytes(config *sweep.Config) float64 {
	const (
		programBytes = 30 << 20
		bytesPerTask = 500 // in the cache's index and the table
	)
	tasks := config.Points() * config.Instances
	return float64(programBytes + bytesPerTask*tasks)
}

func (l Limit) tooSmallFor(config *sweep.Config) error {
	task := "a task"
	if point := config.Describe(config.Largest); point != "" {
		task += " at " + point
	}
	needed := fmt.Sprintf("%s needs about %s of memory and the sweep %s more",
		task, FormatBytes(config.Memory), FormatBytes(overheadBytes(config)))
	available := fmt.Sprintf("only %s can be used (%.0f%% of %s, %s)",
		FormatBytes(l.usableBytes()), 100*usableShare, l.Source, FormatBytes(l.Bytes))
	return fmt.Errorf("%s: %s, but %s; use a smaller network or sweep, or a larger machine",
		config.Path, needed, available)
}

// FormatBytes formats an amount of memory.
func FormatBytes(bytes float64) string {
	const megabyte, gigabyte = 1e6, 1e9
	if bytes < gigabyte {
		return fmt.Sprintf("%.0f MB", math.Ceil(bytes/megabyte))
	}
	return fmt.Sprintf("%.1f GB", bytes/gigabyte)
}
