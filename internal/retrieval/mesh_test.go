package retrieval

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

func buildMESH(t *testing.T, stored []gf2.Vector, scaffoldSize int, buildMap MapBuilder) *MESH {
	t.Helper()
	memory, err := NewMESH(stored, scaffoldSize, buildMap, seeded(2))
	if err != nil {
		t.Fatal(err)
	}
	return memory
}

// checkOverlap allows three standard errors of the difference, given that of the wanted value.
func checkOverlap(t *testing.T, overlaps []float64, want, errorOfWant float64) {
	t.Helper()
	mean, deviation := stat.MeanStdDev(overlaps, nil)
	standardError := math.Hypot(stat.StdErr(deviation, float64(len(overlaps))), errorOfWant)
	t.Logf("%d patterns: overlap %.4f, want %.4f", len(overlaps), mean, want)
	if math.Abs(mean-want) > 3*standardError {
		t.Errorf("%d patterns: the difference exceeds three standard errors of %.4f", len(overlaps), standardError)
	}
}

// The values are the stored results of Sharma, Chandra and Fiete, in github.com/FieteLab/MESH.
func TestMESHGivesItsAuthorsResultsOnCleanCues(t *testing.T) {
	skipIfShort(t)
	for count, want := range map[int]float64{300: 1, 400: 0.915, 500: 0.779, 600: 0.682, 700: 0.605} {
		stored := randomPatterns(count, 500)
		memory := buildMESH(t, stored, 300, label.NewLeastSquares)
		checkOverlap(t, overlapsOf(t, memory, stored, 0), want, 0.001)
	}
}

// The values come from runs of the code in github.com/FieteLab/MESH.
func TestMESHGivesItsAuthorsResultsOnNoisyCues(t *testing.T) {
	skipIfShort(t)
	for count, want := range map[int]float64{400: 0.916, 500: 0.769, 600: 0.603, 700: 0.303} {
		stored := randomPatterns(count, 816)
		memory := buildMESH(t, stored, 300, label.NewPseudoinverse)
		checkOverlap(t, overlapsOf(t, memory, stored, 0.05), want, 0.01)
	}
}

// A read-out of rank R gives P random patterns the overlap erf(√(R/(2(P - R)))), if R is large.
func TestMESHReadsOutAsTheClosedFormSays(t *testing.T) {
	const rank = 150
	for _, count := range []int{200, 300} {
		stored := randomPatterns(count, 320)
		memory := buildMESH(t, stored, rank, label.NewPseudoinverse)
		want := math.Erf(math.Sqrt(rank / float64(2*(count-rank))))
		checkOverlap(t, overlapsOf(t, memory, stored, 0), want, 0.002)
	}
}

func TestMESHGainsFromTheRidgeMap(t *testing.T) {
	stored := randomPatterns(150, 160)
	overlapWith := func(buildMap MapBuilder) float64 {
		return stat.Mean(overlapsOf(t, buildMESH(t, stored, 200, buildMap), stored, 0.05), nil)
	}
	pseudoinverse := overlapWith(label.NewPseudoinverse)
	ridge := overlapWith(ridgeFor(0.05))
	greatestStandardError := 1 / math.Sqrt(2*float64(len(stored))) // for overlaps between 0 and 1
	if ridge-pseudoinverse < 3*greatestStandardError {
		t.Errorf("the overlap is %.3f with the ridge map, and %.3f with the pseudoinverse", ridge, pseudoinverse)
	}
}

func TestMESHGainsLabelUnitsOnlyWhenItsLabelsRunOut(t *testing.T) {
	for count, labelUnits := range map[int]int{816: 18, 817: 19, 970: 20} {
		memory := buildMESH(t, randomPatterns(count, 40), 30, ridgeFor(0.05))
		want := 2 * 30 * (40 + labelUnits)
		predicted := MESHSynapses(40, count, 30)
		if memory.Synapses() != want || predicted != want {
			t.Errorf("%d patterns: %d synapses, and %d predicted; want %d", count, memory.Synapses(), predicted, want)
		}
	}
}

func TestEveryLabelOfALargeScaffoldIsDistinctAndStable(t *testing.T) {
	scaffold := newScaffold(18, 300, seeded(1))
	stable := map[string]bool{}
	for _, state := range scaffold.states {
		if scaffold.correct(state).Equal(state) {
			stable[state.String()] = true
		}
	}
	if len(stable) != 816 {
		t.Errorf("got %d stable states, want 816", len(stable))
	}
}
