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
	Real                 // a real number, which may be infinite if Max is
	Fraction             // a real number that may be written as a percentage
	Choice               // one of a list of words
	Degrees              // a degree distribution, which ParseDegrees reads
	File                 // a path
	Text                 // free text, which changes no result
)

// LabelName names the parameter that every experiment has, for the names of its cases.
const LabelName = "label"

// FileSuffix ends the name of every parameter that is a path.
const FileSuffix = "_file"

// maxTextCharacters limits the length of a Text.
const maxTextCharacters = 200

// Auto is the default of a parameter that follows from the others. A numeric field
// holds Unset until its experiment works the value out. The field of a Real that may be negative
// holds NaN instead, since Unset is one of its values.
const (
	Auto  = "auto"
	Unset = -1
)

// Param describes one parameter and points at the field that holds it.
type Param struct {
	// Name is the key in a config and the column in a result. Default is canonical text, and
	// Meaning is a sentence or two for the help.
	Name, Default, Meaning string
	Kind                   Kind
	// Min and Max are the limits of a number, and are themselves allowed.
	Min, Max float64
	// Choices lists the words that a Choice takes.
	Choices []string
	// PlainNames holds what plots call those words, and any other that a result can have in their place.
	PlainNames PlainNames
	Quantity
	// Optional marks a parameter that has a column only in the results of configs that name
	// it, so that those of older configs keep their layout.
	Optional bool
	// Caveats holds, for some values of the parameter, a remark that must go with every table
	// and plot of a result that has that value.
	Caveats map[string]string

	// A parameter that a Set has declared points at its field with the one of these that suits
	// its Kind.
	countField *int
	realField  *float64
	textField  *string
}

// Shown gives the parameter a label and a symbol other than its name. Quantity.Setting says how a symbol is used.
func (p *Param) Shown(label, symbol string) {
	p.Quantity = Quantity{Label: label, Symbol: symbol}
}

// ShownInPercent is Shown for a fraction that is shown in percent.
func (p *Param) ShownInPercent(label, symbol string) {
	p.Quantity = Quantity{Label: label, Symbol: symbol, Percent: true}
}

// Added marks a parameter that came after its experiment's first release. Its default must
// give the old behaviour, which is what a result without its column means. So an
// experiment must not replace that default with a value that it works out.
func (p *Param) Added() *Param {
	p.Optional = true
	return p
}

// Numeric reports whether the parameter is a number.
func (p *Param) Numeric() bool { return p.Kind == Count || p.Kind == Real || p.Kind == Fraction }

func (p *Param) mayBeNegative() bool { return p.Min < 0 }

// Assign stores a canonical value in the parameter's field.
func (p *Param) Assign(canonical string) {
	switch p.Kind {
	case Count:
		*p.countField = int(numberOrUnset(canonical))
	case Real, Fraction:
		*p.realField = numberOrUnset(canonical)
		if p.mayBeNegative() && canonical == Auto {
			*p.realField = math.NaN()
		}
	default:
		*p.textField = canonical
	}
}

// numberOrUnset reads the canonical text of a numeric parameter, which is a number or Auto.
func numberOrUnset(canonical string) float64 {
	number, err := strconv.ParseFloat(canonical, 64)
	if err != nil {
		return Unset
	}
	return number
}

// Value returns the canonical text of the parameter's field.
func (p *Param) Value() string {
	switch p.Kind {
	case Count:
		if *p.countField == Unset {
			return Auto
		}
		return strconv.Itoa(*p.countField)
	case Real, Fraction:
		isUnset := *p.realField == Unset && !p.mayBeNegative()
		if isUnset || math.IsNaN(*p.realField) {
			return Auto
		}
		return FormatNumber(*p.realField)
	default:
		return *p.textField
	}
}

// Accepts describes the values that the parameter takes.
func (p *Param) Accepts() string {
	limits := fmt.Sprintf("from %s to %s", FormatNumber(p.Min), FormatNumber(p.Max))
	switch p.Kind {
	case Count:
		return "a whole number " + limits
	case Real:
		return "a number " + limits
	case Fraction:
		return "a fraction " + limits + ", or a percentage"
	case Choice:
		return "one of " + strings.Join(p.Choices, ", ")
	case Degrees:
		return "a degree distribution"
	case Text:
		return fmt.Sprintf("text of at most %d characters", maxTextCharacters)
	default:
		return "a path"
	}
}
