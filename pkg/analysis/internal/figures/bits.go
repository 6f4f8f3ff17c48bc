package figures

// hasBit reports whether a bit of a number is set. Results store the state of a few neurons as a number, with
// neuron 0 in its lowest bit.
func hasBit(number, position int) bool {
	return number>>position&1 == 1
}

// spellBinary writes the first bits of a state as "0110", from neuron 0 on.
func spellBinary(state, length int) string {
	digits := make([]byte, length)
	for i := range digits {
		digits[i] = '0'
		if hasBit(state, i) {
			digits[i] = '1'
		}
	}
	return string(digits)
}
