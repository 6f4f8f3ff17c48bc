package experiments

import (
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
)

// randomVector returns bits that are each set by a fair coin.
func randomVector(length int, rng *rand.Rand) gf2.Vector {
	vector := gf2.NewVector(length)
	vector.Randomize(rng)
	return vector
}

// vectorOf returns the low bits of a number, the lowest first. Results hold short patterns as
// numbers, which survive a spreadsheet.
func vectorOf(number, length int) gf2.Vector {
	vector := gf2.NewVector(length)
	for i := range length {
		vector.Set(i, (number>>i)&1 == 1)
	}
	return vector
}

// numberOf undoes vectorOf.
func numberOf(vector gf2.Vector) int {
	number := 0
	for i := range vector.Ones() {
		number |= 1 << i
	}
	return number
}
