// Package param defines the parameters of experiments. One declaration gives a
// parameter's parser, CSV column, help text and schema.
//
// Outside an experiment a value travels as canonical text: the one spelling that
// appears in CSV cells and cache keys, however the user typed it.
package param

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Kind is the type of a parameter.
type Kind int

// The kinds of parameter.
const (
	Count    Kind = iota // a whole number
	Real                 // may be infinite if Max is
	Fraction             // a real number that may be written as a percentage
	Choice
	Degrees
	File
	Text // free text, which changes no result
)

// LabelName names the parameter that every experiment has, for the names of its cases.
const LabelName = "label"

// FileSuffix ends the name of every parameter that is a path.
const FileSuffix = "_file"

const mostCharacters = 200

// Auto is the default of a parameter that follows from the others. A numeric field
// holds Unset until its experiment works the value out.
const (
	Auto  = "auto"
	Unset = -1
)

// Param describes one parameter and points at the field that holds it.
type Param struct {
	Name, Default, Meaning string
	Kind                   Kind
	Min, Max               float64
	Choices                []string
	Quantity
	// Optional marks a parameter that has a column only in the results of configs that name
	// it, so that those of older configs keep their layout.
	Optional bool
	// Caveats holds what every table and plot must say of a result with some value.
	Caveats map[string]string

	count *int
	real  *float64
	text  *string
}

// Quantity is how plots and tables show a column: its label on an axis, its symbol in a
// legend, and whether in percent.
type Quantity struct {
	Label, Symbol string
	Percent       bool
}

// IsName reports whether the column holds names, such as the labels of cases. A name speaks
// for itself in a legend, so it has no symbol.
func (q Quantity) IsName() bool { return q.Symbol == "" }

// Show returns a cell in the quantity's unit.
func (q Quantity) Show(cell string) string {
	if number, err := strconv.ParseFloat(cell, 64); err == nil && q.Percent {
		return strconv.FormatFloat(100*number, 'g', 10, 64) + "%"
	}
	return cell
}

// Shown gives the parameter a label and a symbol other than its name.
func (p *Param) Shown(label, symbol string) { p.Quantity = Quantity{label, symbol, false} }

// Added marks a parameter that came after its experiment's first release. Its default must
// give the old behaviour, which is what a result without its column means. So an
// experiment must not replace that default with a value that it works out.
func (p *Param) Added() *Param {
	p.Optional = true
	return p
}

// ShownInPercent is Shown for a fraction that is shown in percent.
func (p *Param) ShownInPercent(label, symbol string) { p.Quantity = Quantity{label, symbol, true} }

// Set is the parameters of an experiment, in column order.
type Set []Param

// add returns the stored parameter, which stays valid until the next is added.
func (s *Set) add(p Param) *Param {
	*s = append(*s, p)
	return &(*s)[len(*s)-1]
}

// Count declares a whole number from least to most.
func (s *Set) Count(field *int, name, fallback string, least, most float64, meaning string) *Param {
	return s.add(Param{Name: name, Default: fallback, Meaning: meaning, Kind: Count, Min: least, Max: most, count: field})
}

// Real declares a number from least to most.
func (s *Set) Real(field *float64, name, fallback string, least, most float64, meaning string) *Param {
	return s.add(Param{Name: name, Default: fallback, Meaning: meaning, Kind: Real, Min: least, Max: most, real: field})
}

// Fraction declares a number from least to 1.
func (s *Set) Fraction(field *float64, name, fallback string, least float64, meaning string) *Param {
	return s.add(Param{Name: name, Default: fallback, Meaning: meaning, Kind: Fraction, Min: least, Max: 1, real: field})
}

// Choice declares one of a list of words. The first is the default.
func (s *Set) Choice(field *string, name string, choices []string, meaning string) *Param {
	return s.add(Param{Name: name, Default: choices[0], Meaning: meaning, Kind: Choice, Choices: choices, text: field})
}

// Degrees declares a degree distribution, which ParseDegrees reads.
func (s *Set) Degrees(field *string, name, meaning string) *Param {
	return s.add(Param{Name: name, Default: Auto, Meaning: meaning, Kind: Degrees, text: field})
}

// File declares a path that is empty by default.
func (s *Set) File(field *string, name, meaning string) *Param {
	return s.add(Param{Name: name, Meaning: meaning, Kind: File, text: field})
}

// Text declares free text that is empty by default.
func (s *Set) Text(field *string, name, meaning string) *Param {
	return s.add(Param{Name: name, Meaning: meaning, Kind: Text, text: field})
}

// Names returns the name of each parameter.
func (s Set) Names() []string {
	names := make([]string, len(s))
	for i := range s {
		names[i] = s[i].Name
	}
	return names
}

// Numeric reports whether the parameter is a number.
func (p *Param) Numeric() bool { return p.Kind <= Fraction }

// Assign stores a canonical value in the parameter's field.
func (p *Param) Assign(canonical string) {
	if !p.Numeric() {
		*p.text = canonical
		return
	}
	value, err := strconv.ParseFloat(canonical, 64)
	if err != nil {
		value = Unset
	}
	if p.Kind == Count {
		*p.count = int(value)
	} else {
		*p.real = value
	}
}

// Value returns the canonical text of the parameter's field.
func (p *Param) Value() string {
	switch {
	case !p.Numeric():
		return *p.text
	case p.Kind == Count && *p.count != Unset:
		return strconv.Itoa(*p.count)
	case p.Kind != Count && *p.real != Unset:
		return FormatNumber(*p.real)
	}
	return Auto
}

// Accepts describes the values that the parameter takes.
func (p *Param) Accepts() string {
	limits := fmt.Sprintf(" from %s to %s", FormatNumber(p.Min), FormatNumber(p.Max))
	switch p.Kind {
	case Count:
		return "a whole number" + limits
	case Real:
		return "a number" + limits
	case Fraction:
		return "a fraction" + limits + ", or a percentage"
	case Choice:
		return "one of " + strings.Join(p.Choices, ", ")
	case Degrees:
		return "a degree distribution"
	case Text:
		return fmt.Sprintf("text of at most %d characters", mostCharacters)
	default:
		return "a path"
	}
}

// FormatNumber returns the canonical text of a number.
func FormatNumber(value float64) string {
	switch size := math.Abs(value); {
	case math.IsInf(value, 1):
		return "inf"
	case size == 0:
		return "0"
	case size < 1e-9 || size > 1e15:
		return strconv.FormatFloat(value, 'e', -1, 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// Conflict is an impossible combination of values. Names lists the parameters
// involved, the likeliest culprit first, so that the error can point at a line.
type Conflict struct {
	Names []string
	Cause error
}

func (c *Conflict) Error() string { return c.Cause.Error() }

// Blame returns a Conflict among the named parameters, or nil if cause is nil.
func Blame(cause error, names ...string) error {
	if cause == nil {
		return nil
	}
	return &Conflict{Names: names, Cause: cause}
}
