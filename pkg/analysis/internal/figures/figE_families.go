package figures

import (
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// This file holds what Extras 5 and 6 need to compare kinds of memory.

// memoryFamily is one kind of memory at several sizes or loads.
type memoryFamily struct {
	name     string
	style    chart.Series // has no points, and gives the colour and the marker
	memories []measured.Memory
}

// The styles of the families that both figures show.
const (
	expanderFamilyStyle = 0
	cliqueFamilyStyle   = 1
	hopfieldFamilyStyle = 2
)

// familyStyles is the number of styles that the families choose from.
const familyStyles = 6

// numberedStyle returns one of the styles that the families choose from.
func numberedStyle(number int) chart.Series {
	return styled(chart.Series{}, "", number, familyStyles)
}

// emptySeries returns a series with the name and the style of the family.
func (f memoryFamily) emptySeries() chart.Series {
	series := f.style
	series.Name = f.name
	return series
}

// neuronCounting is a way to count a memory's neurons. It matters for expanders, most of whose neurons are hidden.
type neuronCounting struct {
	title string // the end of a panel's title
	unit  string // what is counted, in the singular
	count func(measured.Memory) float64
}

var (
	countingInputNeurons = neuronCounting{
		title: "counting input neurons",
		unit:  "input neuron",
		count: func(memory measured.Memory) float64 { return memory.Inputs },
	}
	countingAllNeurons = neuronCounting{
		title: "counting all neurons",
		unit:  "neuron",
		count: func(memory measured.Memory) float64 { return memory.Neurons },
	}
)
