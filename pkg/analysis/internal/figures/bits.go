package figures

import "strings"

// hasBit reports whether a bit of a number is set. Results store the state of a few neurons as a number, with
// neuron 0 in its lowest bit.
func hasBit(number, position int) bool {
	return number>>position&1 == 1
}

// spellBinary writes the first bits of a state as "0110", from neuron 0 on.
func spellBinary(state, length int) string {
	return strings.Join(symbolsOfBits(state, length, "0", "1"), "")
}

// spellSigns writes the first bits of a state with one sign for 0 and another for 1, from neuron 0 on.
func spellSigns(state, length int, zero, one string) string {
	const hairSpace = "\u200a" // without it, two minus signs would run together
	return strings.Join(symbolsOfBits(state, length, zero, one), hairSpace)
}

func symbolsOfBits(state, length int, zero, one string) []string {
	symbols := make([]string, length)
	for i := range symbols {
		if hasBit(state, i) {
			symbols[i] = one
		} else {
			symbols[i] = zero
		}
	}
	return symbols
}
