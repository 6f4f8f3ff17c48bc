package experiments

// This file keeps what a raster sees of a recall, and turns it into rows.

import (
	"cmp"
	"math/bits"
	"slices"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
)

type rasterRow struct {
	Subject int     `csv:"subject" doc:"What the row describes: 0 the whole recall, 1 the number of wrong inputs, 2 an input, 3 a node, 4 a hidden neuron. From 1 on, a row is a stretch of time in which its subject was seen to keep one value."`
	Node    int     `csv:"node" doc:"The number of the node, or -1. There are up to 3 that the cue leaves unsatisfied, and one that it satisfies."`
	Neuron  int     `csv:"neuron" doc:"The number of the input, or of the hidden neuron within its node, or -1. There are up to 60 inputs, and 12 neurons of a node."`
	Sweep   float64 `csv:"sweep" doc:"The start of the stretch. The inputs are released at 0."`
	Until   float64 `csv:"until" doc:"The end of the stretch. Inputs are looked at up to 81 times, ever more rarely. Nodes are looked at 4 times a sweep, for 30 sweeps."`
	Value   int     `csv:"value" doc:"The number of wrong inputs; 1 for a neuron that is on; 1 for a node that is unsatisfied."`
	Stored  bool    `csv:"stored" doc:"The value of an input in the memory."`

	AllInputs        int `csv:"all_inputs" doc:"The number of inputs. This column and those after it are 0 except in the row of the whole recall."`
	InitialErrors    int `csv:"initial_errors" doc:"Wrong inputs in the cue."`
	FinalErrors      int `csv:"final_errors" doc:"Wrong inputs at max_sweeps."`
	UnsatisfiedNodes int `csv:"unsatisfied_nodes" doc:"The nodes of the close-up that the cue leaves unsatisfied."`
	DriftingNodes    int `csv:"drifting_nodes" doc:"Unsatisfied nodes in which a neuron was seen to switch before the node was satisfied or the close-up ended."`
}

// The values of the column subject.
const (
	recallSubject = iota
	errorCountSubject
	inputSubject
	nodeSubject
	hiddenSubject
)

// unnumbered fills the columns node and neuron where the subject is no such thing.
const unnumbered = -1

// A raster shows only so many neurons, so its size does not grow with the network.
const (
	mostShownInputs      = 60
	mostShownCueErrors   = 40 // of those inputs, unless the others are too few to fill the rest
	mostUnsatisfiedNodes = 3
	mostWatchedNodes     = mostUnsatisfiedNodes + 1
	mostShownOfNode      = 12

	closeUpLooks   = closeUpSweeps/closeUpStep + 1
	mostRasterRows = 1 + (1+mostShownInputs)*(1+inputLooks) + mostWatchedNodes*(1+mostShownOfNode)*closeUpLooks
)

// recording holds the looks at one recall. A look is a copy of some neurons' states at one time.
type recording struct {
	net          *network.Network
	stored       gf2.Vector
	inputTimes   []float64
	inputs       []gf2.Vector // at each of the inputTimes so far
	closeUpTimes []float64
	nodes        []*watchedNode
}

// watchedNode holds the looks at one node, one for each time of the close-up so far.
type watchedNode struct {
	number      int
	unsatisfied []bool
	neurons     []gf2.Vector
}

// recordingBytes covers the looks, and the lists from which the shown neurons are chosen.
func recordingBytes(size graphSize) float64 {
	const (
		bitsPerByte  = 8
		perCandidate = 64
	)
	perInput := float64((1+inputLooks)/bitsPerByte + perCandidate)
	perNeuronOfNode := float64(mostWatchedNodes*closeUpLooks/bitsPerByte + perCandidate)
	neuronsOfNode := parityNodeNeurons(min(size.maxNodeDegree, network.MaxNodeDegree))
	return bytesOf(size.inputs, perInput) + bytesOf(neuronsOfNode, perNeuronOfNode)
}

// newRecording chooses the nodes to watch from the cue alone, so points that share a cue show the same ones.
func newRecording(net *network.Network, stored, cue gf2.Vector, limit float64) *recording {
	var unsatisfied, satisfied []*watchedNode
	for node := range net.Graph().Nodes() {
		permitted := net.Permits(node, net.Graph().Fragment(node, cue))
		if permitted && len(satisfied) == 0 {
			satisfied = append(satisfied, &watchedNode{number: node})
		}
		if !permitted && len(unsatisfied) < mostUnsatisfiedNodes {
			unsatisfied = append(unsatisfied, &watchedNode{number: node})
		}
	}
	return &recording{
		net:          net,
		stored:       stored,
		inputTimes:   inputTimes(limit),
		closeUpTimes: closeUpTimes(),
		nodes:        slices.Concat(unsatisfied, satisfied),
	}
}

// allTimes returns the times at which look must be called, in order.
func (r *recording) allTimes() []float64 {
	times := slices.Concat(r.inputTimes, r.closeUpTimes)
	slices.Sort(times)
	return slices.Compact(times)
}

// look keeps the parts of a state that are due at its time.
func (r *recording) look(now float64, state network.State) {
	if slices.Contains(r.inputTimes, now) {
		r.inputs = append(r.inputs, state.Inputs.Clone())
	}
	if !slices.Contains(r.closeUpTimes, now) {
		return
	}
	for _, node := range r.nodes {
		first := r.net.FirstHidden(node.number)
		neurons := gf2.NewVector(r.net.FirstHidden(node.number+1) - first)
		for neuron := range neurons.Len() {
			if state.Hidden.Get(first + neuron) {
				neurons.Flip(neuron)
			}
		}
		fragment := r.net.Graph().Fragment(node.number, state.Inputs)
		node.neurons = append(node.neurons, neurons)
		node.unsatisfied = append(node.unsatisfied, !r.net.Permits(node.number, fragment))
	}
}

// rows returns the rows of a finished recording, with the neurons in the order in which they are drawn.
func (r *recording) rows() []rasterRow {
	var errorCounts []int
	for _, inputs := range r.inputs {
		errorCounts = append(errorCounts, inputs.Distance(r.stored))
	}
	rows := []rasterRow{r.wholeRecall(errorCounts)}
	count := rasterRow{Subject: errorCountSubject, Node: unnumbered, Neuron: unnumbered}
	rows = append(rows, stretches(count, r.inputTimes, errorCounts)...)

	for _, input := range r.shownInputs() {
		subject := rasterRow{Subject: inputSubject, Node: unnumbered, Neuron: input, Stored: r.stored.Get(input)}
		rows = append(rows, stretches(subject, r.inputTimes, historyOf(input, r.inputs))...)
	}
	for _, node := range r.nodes {
		rows = append(rows, r.rowsOfNode(node)...)
	}
	return rows
}

func (r *recording) wholeRecall(errorCounts []int) rasterRow {
	row := rasterRow{
		Subject:       recallSubject,
		Node:          unnumbered,
		Neuron:        unnumbered,
		Until:         r.inputTimes[len(r.inputTimes)-1],
		AllInputs:     r.stored.Len(),
		InitialErrors: errorCounts[0],
		FinalErrors:   errorCounts[len(errorCounts)-1],
	}
	for _, node := range r.nodes {
		if node.unsatisfied[0] {
			row.UnsatisfiedNodes++
		}
		if node.drifts() {
			row.DriftingNodes++
		}
	}
	return row
}

// drifts reports whether the activity of a node changed before the node was first satisfied.
func (n *watchedNode) drifts() bool {
	for look, neurons := range n.neurons {
		if !n.unsatisfied[look] {
			return false
		}
		if !neurons.Equal(n.neurons[0]) {
			return true
		}
	}
	return false
}

func (r *recording) rowsOfNode(node *watchedNode) []rasterRow {
	unsatisfied := make([]int, len(node.unsatisfied))
	for look := range unsatisfied {
		if node.unsatisfied[look] {
			unsatisfied[look] = 1
		}
	}
	wholeNode := rasterRow{Subject: nodeSubject, Node: node.number, Neuron: unnumbered}
	rows := stretches(wholeNode, r.closeUpTimes, unsatisfied)
	for _, neuron := range r.shownNeurons(node) {
		subject := rasterRow{Subject: hiddenSubject, Node: node.number, Neuron: neuron}
		rows = append(rows, stretches(subject, r.closeUpTimes, historyOf(neuron, node.neurons))...)
	}
	return rows
}

// shownInputs returns the first inputs that are wrong in the cue, and then those of the others that were
// most often wrong.
func (r *recording) shownInputs() []int {
	var wrongInCue, rightInCue []int
	timesWrong := make([]int, r.stored.Len())
	for input := range timesWrong {
		for _, inputs := range r.inputs {
			if inputs.Get(input) != r.stored.Get(input) {
				timesWrong[input]++
			}
		}
		if r.inputs[0].Get(input) != r.stored.Get(input) {
			wrongInCue = append(wrongInCue, input)
		} else {
			rightInCue = append(rightInCue, input)
		}
	}
	roomForErrors := max(mostShownCueErrors, mostShownInputs-len(rightInCue))
	wrongInCue = wrongInCue[:min(len(wrongInCue), roomForErrors)]
	return slices.Concat(wrongInCue, highestScoring(rightInCue, timesWrong, mostShownInputs-len(wrongInCue)))
}

// shownNeurons returns the neurons of a node that were most often on, with those nearest to the cue first.
func (r *recording) shownNeurons(node *watchedNode) []int {
	configurations := r.net.Permitted(node.number).Configurations()
	fragment := r.net.Graph().Fragment(node.number, r.inputs[0])
	distance := func(neuron int) int { return bits.OnesCount32(configurations[neuron] ^ fragment) }

	neurons := make([]int, len(configurations))
	timesOn := make([]int, len(configurations))
	for neuron := range neurons {
		neurons[neuron] = neuron
		for _, look := range node.neurons {
			timesOn[neuron] += int(look.Bit(neuron))
		}
	}
	slices.SortStableFunc(neurons, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })
	// An unsatisfied parity node drifts among as many neurons as it has inputs. Two more show that the rest are off.
	wanted := r.net.Permitted(node.number).Degree() + 2
	return highestScoring(neurons, timesOn, min(wanted, mostShownOfNode))
}

// highestScoring returns the candidates with the highest scores, in their original order. The scores are
// indexed by candidate. Of equal scores, the earlier candidate wins.
func highestScoring(candidates, scores []int, most int) []int {
	ranked := slices.Clone(candidates)
	slices.SortStableFunc(ranked, func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
	winners := ranked[:min(len(ranked), most)]
	return slices.DeleteFunc(slices.Clone(candidates), func(candidate int) bool {
		return !slices.Contains(winners, candidate)
	})
}

// historyOf returns the state of one neuron at each look.
func historyOf(neuron int, looks []gf2.Vector) []int {
	history := make([]int, len(looks))
	for i, look := range looks {
		history[i] = int(look.Bit(neuron))
	}
	return history
}

// stretches returns a copy of a subject's row for each run of equal values. A value holds until the next look.
func stretches(subject rasterRow, times []float64, values []int) []rasterRow {
	var rows []rasterRow
	for look, value := range values {
		if look == 0 || value != values[look-1] {
			subject.Sweep = times[look]
			subject.Value = value
			rows = append(rows, subject)
		}
		rows[len(rows)-1].Until = times[min(look+1, len(times)-1)]
	}
	return rows
}
