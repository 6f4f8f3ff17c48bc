package experiments

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
)

// A read-out of rank R gives P random patterns the overlap erf(√(R/(2(P - R)))). The labels have a rank just below N,
// because some of their bits are equal in every stable state.
func TestTheExpandersReadOutFollowsTheClosedForm(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const (
		inputs    = 200
		labelBits = 10 // 5% of the inputs
		patterns  = 400
	)
	// Each input is one of 2^labelBits parities of the free bits, and the distinct ones are independent.
	parities := math.Exp2(labelBits)
	rank := parities * (1 - math.Pow(1-1/parities, inputs))
	want := math.Erf(math.Sqrt(rank / (2 * (patterns - rank))))

	size := sample{instances: 6, trials: 30}
	settings := fmt.Sprintf("scaffold_size=%d patterns=%d pattern_bits=450 corruption=0", inputs, patterns)
	got := results(t, &retrievalKind, size, settings)
	checkMean(t, "overlap", per(size.trials, got["overlap_total"]), expectation{mean: want})
}

func TestTheExpandersNetworkCorrectsWhatItsMapGetsWrong(t *testing.T) {
	const settings = "scaffold_size=200 patterns=150 pattern_bits=400 corruption=0.1"
	size := sample{instances: 1, trials: 20}
	corrected := results(t, &retrievalKind, size, settings).first("recovered")
	uncorrected := results(t, &retrievalKind, size, settings+" max_sweeps=0").first("recovered")
	if corrected < 18 || uncorrected > 5 {
		t.Errorf("of 20 patterns, %v come back with the network and %v without", corrected, uncorrected)
	}
}

func TestModelsWithASizeGetTheSynapsesOfAHopfieldNetwork(t *testing.T) {
	const hopfieldSynapses = 784 * 783
	for _, model := range []string{expanderModel, meshModel} {
		synapses := results(t, &retrievalKind, oneTrial, "patterns=5 model="+model).first("synapses")
		// The synapses of a drawn graph scatter by about 1% of the whole.
		if math.Abs(synapses/hopfieldSynapses-1) > 0.05 {
			t.Errorf("%s has %v synapses, want about %d", model, synapses, hopfieldSynapses)
		}
	}
}

func TestEveryModelTakesFewPatternsAndMoreThanTheyHaveBits(t *testing.T) {
	size := sample{instances: 1, trials: 4}
	for _, model := range memoryModels {
		settings := "pattern_bits=64 max_sweeps=1000 model=" + model
		results(t, &retrievalKind, size, settings+" patterns=100")
		if recovered := results(t, &retrievalKind, size, settings+" patterns=1").first("recovered"); recovered != 4 {
			t.Errorf("%s gives its only pattern back in %v trials of 4", model, recovered)
		}
	}
}

func TestPicturesShowTheSameCuesToEveryModelAndTheOutputsOfRetrieval(t *testing.T) {
	const (
		settings = "pattern_bits=100 patterns=40 map=ridge corruption=0.2 max_sweeps=1000 model="
		pixels   = 100
	)
	size := sample{instances: 1, trials: 5}
	first := results(t, &picturesKind, size, settings+denseModel)
	for _, model := range memoryModels {
		images := results(t, &picturesKind, size, settings+model)
		if !slices.Equal(images["stored"], first["stored"]) || !slices.Equal(images["corrupted"], first["corrupted"]) {
			t.Errorf("%s sees other patterns or cues", model)
		}
		rightMinusWrong := 0.0
		for i, stored := range images["stored"] {
			rightMinusWrong += 1 - 2*math.Abs(stored-images["identified"][i])
		}
		want := results(t, &retrievalKind, size, settings+model).first("overlap_total")
		if rightMinusWrong/pixels != want {
			t.Errorf("%s: the pictures have the overlap %v, and retrieval %v", model, rightMinusWrong/pixels, want)
		}
	}
}

func TestABlockBlanksTheEndOfThePattern(t *testing.T) {
	images := results(t, &picturesKind, oneTrial, "model=dense pattern_bits=100 patterns=3 noise=block corruption=0.3")
	want := slices.Concat(images["stored"][:70], make([]float64, 30))
	if !slices.Equal(images["corrupted"], want) || slices.Equal(images["stored"], want) {
		t.Errorf("the cue is %v, want %v", images["corrupted"], want)
	}
}

func TestTheRidgeMapExpectsOnlyTheFlipsThatABlockCauses(t *testing.T) {
	params := retrieving{noise: blankedBlock, corruption: 0.5}
	params.patternBits = 4
	// The block turns off the two highest bits, of which three are on.
	if got := params.wrongShareOfCues([]gf2.Vector{vectorOf(0b1101, 4), vectorOf(0b0111, 4)}); got != 3.0/8 {
		t.Errorf("the share is %v, want 3/8", got)
	}
}

func TestInformationGivesNoCreditForTheAveragePattern(t *testing.T) {
	// The first two positions are always on, and the last two always off. The middle two take every value.
	stored := []int{0b000011, 0b000111, 0b001011, 0b001111}
	for name, test := range map[string]struct {
		outputs []int
		want    float64
	}{
		"perfect":  {outputs: stored, want: 2},
		"constant": {outputs: []int{0b000011, 0b000011, 0b000011, 0b000011}, want: 0},
		"one bit":  {outputs: []int{0b000011, 0b000111, 0b000011, 0b000111}, want: 1},
	} {
		tally := make(bitTally, 6)
		for i := range stored {
			tally.add(vectorOf(stored[i], 6), vectorOf(test.outputs[i], 6))
		}
		if got := tally.informationByPosition(); math.Abs(got-test.want) > 1e-12 {
			t.Errorf("%s: %v bits, want %v", name, got, test.want)
		}
	}
}

func TestPooledInformationIsThatOfABinarySymmetricChannel(t *testing.T) {
	// A quarter of the on bits are wrong, and a quarter of the off bits.
	stored := gf2.FromBools([]bool{true, true, true, true, false, false, false, false})
	output := gf2.FromBools([]bool{true, true, true, false, false, false, false, true})
	tally := make(bitTally, 8)
	tally.add(stored, output)
	want := 8 * (1 + 0.25*math.Log2(0.25) + 0.75*math.Log2(0.75))
	if got := tally.pooledInformation(); math.Abs(got-want) > 1e-12 {
		t.Errorf("%v bits, want %v", got, want)
	}
}

func TestPicturesOfAModelDefaultToTheRidgeMap(t *testing.T) {
	mapColumn := slices.Index(picturesKind.Params().Names(), "map")
	for model, want := range map[string]string{noModel: hebbianRule, meshModel: ridgeRule, denseModel: ridgeRule} {
		point, err := tryBind(&picturesKind, 1, "pattern_bits=100 patterns=10 model="+model)
		if err != nil {
			t.Fatal(err)
		}
		if got := point.Cells[mapColumn]; got != want {
			t.Errorf("model %s has the map %s, want %s", model, got, want)
		}
		isWarned := strings.Contains(point.Warning, "map: ridge")
		if isWarned != (model == meshModel) {
			t.Errorf("model %s has the warning %q", model, point.Warning)
		}
	}
}

func TestImpossibleRetrievalIsRefused(t *testing.T) {
	for _, test := range []struct {
		kind                       *Kind
		settings, message, culprit string
	}{
		{&retrievalKind, "scaffold_size=100", "stable states", "scaffold_size"},
		{&retrievalKind, "model=hopfield pattern_bits=20000", "the limit is", "pattern_bits"},
		{&retrievalKind, "model=mesh pattern_bits=1000000", "the limit is", "pattern_bits"},
		{&retrievalKind, "map=pseudoinverse patterns=800", "map: ridge", "patterns"},
		{&picturesKind, "model=mesh map=nearest pattern_bits=100", "needs map: ridge", "map"},
		{&picturesKind, "model=dense n=100", "its own network", "n"},
		{&picturesKind, "model=dense weight_noise=0.1", "its own network", "weight_noise"},
		{&picturesKind, "noise=block", "needs a model", "noise"},
		{&picturesKind, "scaffold_size=100", "needs a model", "scaffold_size"},
	} {
		_, err := tryBind(test.kind, 1, test.settings)
		conflict, ok := errors.AsType[*param.Conflict](err)
		if !ok || !strings.Contains(err.Error(), test.message) || !slices.Contains(conflict.Names, test.culprit) {
			t.Errorf("%s %s: %v, want %q about %s", test.kind.Name, test.settings, err, test.message, test.culprit)
		}
	}
}
