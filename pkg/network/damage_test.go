package network

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"example.com/acam/pkg/graph"
)

func smallParity() *Network { return must(NewParity(must(graph.Irregular().Draw(40, seeded(1))))) }

func indicator(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func TestNoDamageIsTheSameNetwork(t *testing.T) {
	net := smallParity()
	if same := net.WithDamage(Damage{SpareInhibition: true}, seeded(2)); same != net || same.IsDamaged() {
		t.Error("damage of no size made another network")
	}
	if !net.WithDamage(Damage{NeuronLoss: 1e-9}, seeded(2)).IsDamaged() || net.IsDamaged() {
		t.Error("only the new network should be damaged")
	}
}

func TestDamageHasTheStatedLaw(t *testing.T) {
	const noise, loss = 0.1, 0.2
	net := smallParity().WithDamage(Damage{WeightNoise: noise, SynapseLoss: loss}, seeded(2))
	var lost, deviations, squares, tails, products []float64
	previous := 0.0
	for s := range net.Synapses() {
		weight := net.RealWeight(s)
		lost = append(lost, indicator(weight == 0))
		if math.Mod(weight*weightSteps, 1) != 0 {
			t.Fatalf("the weight %v is off the grid", weight)
		}
		if weight == 0 {
			continue
		}
		x := (weight/float64(s.Weight) - 1) / noise
		deviations = append(deviations, x)
		squares = append(squares, x*x)
		tails = append(tails, indicator(math.Abs(x) > 2))
		products = append(products, x*previous)
		previous = x
	}
	checkMean(t, "lost synapses", lost, loss, 0)
	checkMean(t, "deviation", deviations, 0, 0)
	checkMean(t, "variance", squares, 1, 0)
	checkMean(t, "share beyond two deviations", tails, math.Erfc(math.Sqrt2), 0)
	checkMean(t, "correlation of neighbours", products, 0, 0)

	net = net.WithDamage(Damage{NeuronLoss: loss}, seeded(2))
	var lostNeurons []float64
	for hidden := range net.HiddenNeurons() {
		lostNeurons = append(lostNeurons, indicator(net.IsLost(hidden)))
	}
	checkMean(t, "lost neurons", lostNeurons, loss, 0)
}

func TestDamagesOfDifferentSizesShareTheirDraws(t *testing.T) {
	net := smallParity()
	light := net.WithDamage(Damage{WeightNoise: 0.01, SynapseLoss: 0.1, NeuronLoss: 0.05}, seeded(2))
	heavy := net.WithDamage(Damage{WeightNoise: 0.03, SynapseLoss: 0.3, NeuronLoss: 0.1}, seeded(2))
	sparing := light.damage
	sparing.SpareInhibition = true
	spared := net.WithDamage(sparing, seeded(2))
	inputs := net.Graph().Inputs()
	for s := range net.Synapses() {
		intact, a, b := float64(s.Weight), light.RealWeight(s), heavy.RealWeight(s)
		if b != 0 && math.Abs(b-intact-3*(a-intact)) > 2./weightSteps {
			t.Fatalf("%+v is %v with light damage and %v with heavy", s, a, b)
		}
		want := a
		if s.Column >= inputs && !light.IsLost(s.Row-inputs) && !light.IsLost(s.Column-inputs) {
			want = intact
		}
		if got := spared.RealWeight(s); got != want {
			t.Fatalf("%+v is %v with inhibition spared, not %v", s, got, want)
		}
	}
}

func TestExportedDamageGivesTheRealEnergy(t *testing.T) {
	for _, inhibition := range []Inhibition{Lateral, Background} {
		damage := Damage{WeightNoise: 0.1, SynapseLoss: 0.1, NeuronLoss: 0.1}
		net := smallParity().WithDamage(damage, seeded(2)).WithInhibition(inhibition)
		inputs, state := net.Graph().Inputs(), net.NewState()
		state.Inputs.Randomize(seeded(3))
		state.Hidden.Randomize(seeded(4))
		isLost := func(neuron int) bool { return neuron >= inputs && net.IsLost(neuron-inputs) }
		activity := func(neuron int) float64 {
			if neuron < inputs {
				return indicator(state.Inputs.Get(neuron))
			}
			return indicator(state.Hidden.Get(neuron-inputs) && !isLost(neuron))
		}
		energy := 0.0
		for neuron, bias := range net.Biases() {
			if isLost(neuron) != (bias == LostBias) {
				t.Fatalf("neuron %d has bias %d", neuron, bias)
			}
			energy -= float64(bias) * activity(neuron)
		}
		var text strings.Builder
		if err := net.WriteWeights(&text); err != nil {
			t.Fatal(err)
		}
		lines := strings.Split(strings.TrimSpace(text.String()), "\n")
		size := fmt.Sprint(net.Neurons(), net.Neurons(), len(lines)-3)
		if !strings.Contains(lines[0], "real symmetric") || lines[2] != size {
			t.Fatalf("the header is %q", lines[:3])
		}
		for _, line := range lines[3:] {
			var row, column int
			var weight float64
			must(fmt.Sscan(line, &row, &column, &weight))
			if isLost(row-1) || isLost(column-1) {
				t.Fatalf("a lost neuron has the synapse %s", line)
			}
			energy -= weight * activity(row-1) * activity(column-1)
		}
		if got := net.RealEnergy(state); got != energy {
			t.Errorf("the energy is %v, and the exported weights give %v", got, energy)
		}
	}
}

func TestImprintLeavesLostNeuronsOff(t *testing.T) {
	net := smallParity().WithDamage(Damage{NeuronLoss: 1}, seeded(2))
	state := net.NewState()
	net.Imprint(state, net.NewState().Inputs)
	if active := state.Hidden.Count(); active > 0 {
		t.Errorf("%d lost neurons are active", active)
	}
}

func TestImpossibleDamageIsExplained(t *testing.T) {
	inputs := make([]int, 17)
	for i := range inputs {
		inputs[i] = i
	}
	huge := must(NewParity(must(graph.New(len(inputs), [][]int{inputs}))))
	for want, damage := range map[string]Damage{
		"weight noise -1":  {WeightNoise: -1},
		"weight noise NaN": {WeightNoise: math.NaN()},
		"losing a synapse": {SynapseLoss: 1.5},
		"losing a neuron":  {NeuronLoss: -0.1},
		"too large":        {WeightNoise: 0.01},
	} {
		if err := huge.WithDamage(damage, seeded(2)).CheckDamage(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gave %v", damage, err)
		}
	}
	if err := huge.CheckDamage(); err != nil {
		t.Errorf("an undamaged network gave %v", err)
	}
}
