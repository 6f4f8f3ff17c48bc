package runner

import (
	"slices"
	"strconv"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

func TestLooksComeAfterAQuarterMoreInstances(t *testing.T) {
	config := store.Config{Instances: 30, Stop: &store.Stop{MinInstances: 10}}
	var looks []int
	instances := 0
	for range 6 {
		instances = NextLook(config, instances)
		looks = append(looks, instances)
	}
	if want := []int{10, 13, 17, 22, 28, 30}; !slices.Equal(looks, want) {
		t.Errorf("the looks are at %v, want %v", looks, want)
	}
	if look := NextLook(store.Config{Instances: 30}, 0); look != 30 {
		t.Errorf("without a rule the first look is at %d, want 30", look)
	}
}

func TestAPointMustMeetEveryConditionOfTheRule(t *testing.T) {
	// 10 of 100 trials fail, and the interval of the rate is about 0.12 wide.
	point := table.New("", []string{table.InstanceColumn, "trials", "recovered"})
	for instance := range 10 {
		point.Append([]string{strconv.Itoa(instance), "10", "9"}, 0)
	}
	for rule, want := range map[string]bool{
		"":                             false,
		"stop: {failures: 10}":         true,
		"stop: {failures: 11}":         false,
		"stop: {interval_width: 0.15}": true,
		"stop: {interval_width: 0.1}":  false,

		"stop: {failures: 10, interval_width: 0.15}": true,
		"stop: {failures: 11, interval_width: 0.15}": false,
		"stop: {failures: 10, interval_width: 0.1}":  false,
	} {
		config := parseConfig(t, "experiment: recall\ninstances: 20\n"+rule)
		if got := Satisfied(config, point.Rows()); got != want {
			t.Errorf("%q: got %v, want %v", rule, got, want)
		}
	}
}

func TestEachPointStopsAtTheFirstLookThatMeetsTheRule(t *testing.T) {
	result, _ := produce(t, openSweep(t, parseConfig(t, stoppingAtFailures), t.TempDir()))
	var instances []int
	for _, rows := range result.Rows().GroupBy("corruption") {
		instances = append(instances, len(rows))
	}
	if want := []int{12, 7, 7}; !slices.Equal(instances, want) {
		t.Errorf("the points have %v instances, want %v", instances, want)
	}
}

func TestAFullerCacheDoesNotMoveAStop(t *testing.T) {
	config := parseConfig(t, stoppingAtFailures)
	_, want := produce(t, openSweep(t, config, t.TempDir()))

	withoutRule := parseConfig(t, stoppingAtFailures)
	withoutRule.Stop = nil
	s := openSweep(t, withoutRule, t.TempDir())
	mustCompute(t, s)
	s.Config = config
	if pending, _ := mustPlan(t, s); len(pending) > 0 {
		t.Fatalf("the cache lacks %v", pending)
	}
	if _, got := produce(t, s); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// The summary leaves stuck empty in a warm network. Releases gave it an interval, and stopped by that.
func TestAMeasureThatLostItsValueStillStopsAPoint(t *testing.T) {
	config := parseConfig(t, `experiment: recall
instances: 20
params: {n: 40, beta: 5, max_sweeps: 2}
stop: {measure: stuck, interval_width: 0.3, min_instances: 2}
`)
	result, _ := produce(t, openSweep(t, config, t.TempDir()))
	if instances := len(result.Rows()); instances != 2 {
		t.Errorf("the point has %d instances, want 2", instances)
	}
}
