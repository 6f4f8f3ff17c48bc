package param

// Set is the parameters of an experiment, in column order.
//
// The methods that declare a parameter take the field that will hold its value, its name, its
// default (the fallback) and its meaning. They return the parameter so that it can be refined,
// as by Shown or Added. That pointer stays valid only until the next declaration.
type Set []Param

func (s *Set) add(p Param) *Param {
	*s = append(*s, p)
	return &(*s)[len(*s)-1]
}

// Count declares a whole number from least to most.
func (s *Set) Count(field *int, name, fallback string, least, most float64, meaning string) *Param {
	return s.add(Param{
		Name:       name,
		Default:    fallback,
		Meaning:    meaning,
		Kind:       Count,
		Min:        least,
		Max:        most,
		countField: field,
	})
}

// Real declares a number from least to most.
func (s *Set) Real(field *float64, name, fallback string, least, most float64, meaning string) *Param {
	return s.add(Param{
		Name:      name,
		Default:   fallback,
		Meaning:   meaning,
		Kind:      Real,
		Min:       least,
		Max:       most,
		realField: field,
	})
}

// Fraction declares a number from least to 1.
func (s *Set) Fraction(field *float64, name, fallback string, least float64, meaning string) *Param {
	return s.add(Param{
		Name:      name,
		Default:   fallback,
		Meaning:   meaning,
		Kind:      Fraction,
		Min:       least,
		Max:       1,
		realField: field,
	})
}

// Choice declares one of a list of words. The first is the default. Each word needs a plain name.
func (s *Set) Choice(field *string, name string, choices []string, plainNames PlainNames, meaning string) *Param {
	return s.add(Param{
		Name:       name,
		Default:    choices[0],
		Meaning:    meaning,
		Kind:       Choice,
		Choices:    choices,
		PlainNames: plainNames,
		textField:  field,
	})
}

// Degrees declares a degree distribution, which ParseDegrees reads. It is Auto by default.
func (s *Set) Degrees(field *string, name, meaning string) *Param {
	return s.add(Param{Name: name, Default: Auto, Meaning: meaning, Kind: Degrees, textField: field})
}

// File declares a path that is empty by default.
func (s *Set) File(field *string, name, meaning string) *Param {
	return s.add(Param{Name: name, Meaning: meaning, Kind: File, textField: field})
}

// Text declares free text that is empty by default.
func (s *Set) Text(field *string, name, meaning string) *Param {
	return s.add(Param{Name: name, Meaning: meaning, Kind: Text, textField: field})
}

// Names returns the name of each parameter.
func (s Set) Names() []string {
	names := make([]string, len(s))
	for i := range s {
		names[i] = s[i].Name
	}
	return names
}
