package plotblock

import "example.com/acam/internal/param"

// Key is a key of the plot block, which is also a flag of runexp plot.
type Key struct {
	// Param names and explains the key, and checks each single value. Its Default is only for
	// people to read: the field of a key that is not given stays empty.
	param.Param
	Form Form

	// One of these points at the key's field of a Plot. The Form says which.
	Text   *string
	Number *float64
	On     *bool
	List   *[]string

	// Logarithmic points, for a Range, at the switch that makes its axis logarithmic.
	Logarithmic *bool
}

// Form is the shape of a key's value.
type Form int

// The forms of a key. Each comment starts with the field of Key that takes the value.
const (
	Text               Form = iota // Text: free text, or one of the key's Choices
	Parameter                      // Text: the name of a parameter of the experiment
	Measure                        // Text: the name of one of its measures
	ParameterOrMeasure             // Text: either, as the kind of plot allows
	Number                         // Number: from the key's Min to its Max
	Switch                         // On: true or false
	Texts                          // List: free texts
	Colours                        // List: colours, as #rrggbb
	Range                          // List: the two ends of an axis, each a number or "auto"
)

// IsList reports whether the key takes several values.
func (k Key) IsList() bool { return k.List != nil }

// MeansOn reports whether a word, which is one of the Choices of a Switch, turns it on.
func MeansOn(word string) bool { return word == "true" || word == "yes" || word == "on" }

// automatic is the default of a key whose value follows from the result that is drawn.
const automatic = "automatic"

func choiceKey(field *string, name, fallback string, choices []string, meaning string) Key {
	value := param.Param{Name: name, Default: fallback, Kind: param.Choice, Choices: choices, Meaning: meaning}
	return Key{Param: value, Form: Text, Text: field}
}

// columnKey declares a key that names a column of a result. It has no Choices, since those
// depend on the experiment.
func columnKey(field *string, name, fallback string, form Form, meaning string) Key {
	value := param.Param{Name: name, Default: fallback, Kind: param.Choice, Meaning: meaning}
	return Key{Param: value, Form: form, Text: field}
}

func switchKey(field *bool, name, meaning string) Key {
	words := []string{"false", "true", "no", "yes", "off", "on"}
	value := param.Param{Name: name, Default: "false", Kind: param.Choice, Choices: words, Meaning: meaning}
	return Key{Param: value, Form: Switch, On: field}
}

func numberKey(field *float64, name, fallback string, least, most float64, meaning string) Key {
	value := param.Param{Name: name, Default: fallback, Kind: param.Real, Min: least, Max: most, Meaning: meaning}
	return Key{Param: value, Form: Number, Number: field}
}

func textKey(field *string, name, meaning string) Key {
	return Key{Param: freeText(name, meaning), Form: Text, Text: field}
}

func listKey(field *[]string, name string, form Form, meaning string) Key {
	return Key{Param: freeText(name, meaning), Form: form, List: field}
}

func rangeKey(field *[]string, name string, logarithmic *bool, meaning string) Key {
	return Key{Param: freeText(name, meaning), Form: Range, List: field, Logarithmic: logarithmic}
}

func freeText(name, meaning string) param.Param {
	return param.Param{Name: name, Default: automatic, Kind: param.Text, Meaning: meaning}
}
