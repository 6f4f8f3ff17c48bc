package figures

import (
	"math"
	"strconv"
	"testing"
)

func TestDamageLiesAtTheTickThatNamesIt(t *testing.T) {
	for place := 1; place < len(damageTicks); place++ {
		percent, err := strconv.ParseFloat(damageTicks[place], 64)
		if err != nil {
			t.Fatal(err)
		}
		if got := damagePlace(percent); math.Abs(got-float64(place)) > 1e-9 {
			t.Errorf("%v%% lies at %v, but its tick is at %d", percent, got, place)
		}
	}
}
