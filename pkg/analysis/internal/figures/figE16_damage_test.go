package figures

import (
	"math"
	"strconv"
	"testing"
)

func TestDamageLiesAtTheTickThatNamesIt(t *testing.T) {
	axis := damageAxis{firstExponent: -2, lastPlace: 4.5}
	ticks := axis.ticks()
	if len(ticks) != 5 {
		t.Fatalf("got the ticks %v, want none and 0.01 to 10", ticks)
	}
	for place := 1; place < len(ticks); place++ {
		percent, err := strconv.ParseFloat(ticks[place], 64)
		if err != nil {
			t.Fatal(err)
		}
		if got := axis.placeOf(percent); math.Abs(got-float64(place)) > 1e-9 {
			t.Errorf("%v%% lies at %v, but its tick is at %d", percent, got, place)
		}
	}
}

func TestDamageAxisBeginsWithTheDecadeOfTheLeastDamage(t *testing.T) {
	rows := readStored(t, "figE16_neurons")["figE16_neurons"]
	axis := newDamageAxis(damageKind{rows: rows, column: "neuron_loss"})
	damages := rows.Along("neuron_loss") // the first is none
	least := axis.placeOf(100 * damages[1][0].Float("neuron_loss"))
	most := axis.placeOf(100 * damages[len(damages)-1][0].Float("neuron_loss"))
	if least < 1-1e-9 || least >= 2-1e-9 || most > axis.lastPlace {
		t.Errorf("the damage runs from place %v to %v, and the axis from 1 to %v", least, most, axis.lastPlace)
	}
}
