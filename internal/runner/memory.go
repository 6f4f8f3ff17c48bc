package runner

import (
	"fmt"
	"math"
	"runtime/debug"
	"strings"

	"github.com/KimMachineGun/automemlimit/memlimit"

	"example.com/acam/internal/sweep"
)

// Limit is the memory that the process may use, and what sets it.
type Limit struct {
	Bytes  float64
	Source string
}

// MemoryLimit returns the tightest of the limits that can be found.
func MemoryLimit() Limit {
	tightest := Limit{math.Inf(1), "no known limit"}
	physical, _ := memlimit.FromSystem() // 0 stands for unknown, or none
	group, _ := memlimit.FromCgroup()
	for _, l := range []Limit{{float64(physical), "physical memory"}, {float64(group), "the cgroup's limit"}, {addressSpaceLeft(), "what ulimit leaves"}} {
		if l.Bytes > 0 && l.Bytes < tightest.Bytes {
			tightest = l
		}
	}
	return tightest
}

// usable is the share of a limit that work may fill. The rest is for garbage.
const usable = 0.8

// Apply makes the garbage collector keep within the limit, unless GOMEMLIMIT is lower.
func (l Limit) Apply() {
	if bytes := usable * l.Bytes; bytes < float64(debug.SetMemoryLimit(-1)) {
		debug.SetMemoryLimit(int64(bytes))
	}
}

// Workers returns how many of the workers wanted fit in the limit, or an error if none does.
func (l Limit) Workers(config *sweep.Config, wanted int) (int, error) {
	const bytesPerTask = 500 // in the cache's index and the table
	overhead := float64(30<<20 + bytesPerTask*config.Points()*config.Instances)
	if fit := (float64(usable*l.Bytes) - overhead) / max(1, config.Memory); fit >= 1 {
		return int(min(fit, float64(wanted))), nil
	}
	return 0, fmt.Errorf("%s: a task%s needs about %s of memory and the sweep %s more, but only %s can be used (%.0f%% of %s, %s); use a smaller network or sweep, or a larger machine",
		config.Path, strings.TrimSuffix(" at "+config.Describe(config.Largest), " at "), Bytes(config.Memory), Bytes(overhead), Bytes(usable*l.Bytes), 100*usable, l.Source, Bytes(l.Bytes))
}

// Bytes formats an amount of memory.
func Bytes(bytes float64) string {
	if bytes < 1e9 {
		return fmt.Sprintf("%.0f MB", math.Ceil(bytes/1e6))
	}
	return fmt.Sprintf("%.1f GB", bytes/1e9)
}
