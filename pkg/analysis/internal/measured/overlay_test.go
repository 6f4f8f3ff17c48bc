package measured

import (
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/stats"
)

func TestOverlayHasAllParametersAndTheSharedMeasures(t *testing.T) {
	results := []stats.Result{
		Result(tableOf("n,load,instance,trials,retrieved,recovered", "100,0.1,0,10,9,8")),
		Result(tableOf("n,engine,instance,trials,recovered,timeouts", "200,coarse,0,10,7,1")),
		Result(tableOf("n,instance,trials,recovered,timeouts", "300,0,10,6,2")),
	}
	joined, err := Overlay([]string{"classic", "coarse", "exact"}, results)
	if err != nil {
		t.Fatal(err)
	}

	var rows []string
	for _, row := range joined.Rows() {
		rows = append(rows, row.Describe(joined.Header()))
	}
	// A parameter that a result lacks has its default, if its experiment has that parameter at all.
	wantRows := []string{
		"result=classic n=100 load=0.1 engine= instance=0 trials=10 recovered=8",
		"result=coarse n=200 load= engine=coarse instance=0 trials=10 recovered=7",
		"result=exact n=300 load= engine=auto instance=0 trials=10 recovered=6",
	}
	if !slices.Equal(rows, wantRows) {
		t.Errorf("got the rows %q, want %q", rows, wantRows)
	}
	if got := stats.Names(joined.Measures); !slices.Equal(got, []string{"recovered", "failed"}) {
		t.Errorf("got the measures %v", got)
	}
	if !slices.Equal(joined.Caveats, []string{"The coarse engine is approximate."}) {
		t.Errorf("got the caveats %q", joined.Caveats)
	}
}

func TestOverlayNeedsAMeasureInCommon(t *testing.T) {
	results := []stats.Result{
		Result(tableOf("n,load,instance,trials,retrieved", "100,0.1,0,10,9")),
		Result(tableOf("n,instance,log2_states,exact", "100,0,5,1")),
	}
	_, err := Overlay([]string{"one", "other"}, results)
	if err == nil || !strings.Contains(err.Error(), "one, other have no measure in common") {
		t.Errorf("got %v", err)
	}
}

func TestOverlayReadsEachRowAsSimulatedOrAsPredicted(t *testing.T) {
	results := []stats.Result{
		Result(tableOf("n,instance,threshold,twins,twin_failures", "100,0,0.09,1.5,0.02", "200,0,0.09,0.75,-1")),
		Result(tableOf("n,instance,trials,recovered,timeouts", "100,0,10,7,1")),
	}
	joined, err := Overlay([]string{"predicted", "simulated"}, results)
	if err != nil {
		t.Fatal(err)
	}
	if got := stats.Names(joined.Measures); !slices.Equal(got, []string{"failed"}) {
		t.Fatalf("got the measures %v", got)
	}
	var estimates []string
	for _, point := range joined.Rows().GroupBy(ResultColumn, "n") {
		estimates = append(estimates, joined.Measures[0].Estimate(point).String())
	}
	if want := []string{"0.02", "-", "0.30 [0.11, 0.60]"}; !slices.Equal(estimates, want) {
		t.Errorf("got %q, want %q", estimates, want)
	}
}
