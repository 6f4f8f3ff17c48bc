package sim

import (
	"math"
	"math/bits"

	"example.com/acam/internal/base/portable"
)

// A bracket encloses the cumulative probabilities of a driftLaw throughout one cell
// of time, in units of 1/levels. A random level outside the brackets decides the
// class at once. One inside, about 1 in 50, is refined and compared with the exact
// values, so the table costs no accuracy.
type bracket struct{ low, high uint64 } // four 16-bit lanes, one for each class but the last

const (
	levels        = 1 << 15
	eachLane      = 0x0001_0001_0001_0001
	cellsPerSweep = 16
	timeCells     = 24 * cellsPerSweep // the last reaches to infinity
)

// powers returns the terms of a polynomial after the time elapsed.
func powers(m int, elapsed float64) polynomial {
	q := portable.Exp(-elapsed / 2)
	qm := q
	for range m - 1 {
		qm *= q
	}
	return polynomial{1, q, q * q, qm, qm * q}
}

func (p *polynomial) dot(other *polynomial) float64 {
	return float64(p[0]*other[0]) + float64(p[1]*other[1]) + float64(p[2]*other[2]) + float64(p[3]*other[3]) + float64(p[4]*other[4])
}

func (l *driftLaw) tabulate() {
	m := l.m
	decay := polynomial{0, 0.5, 1, float64(m) / 2, float64(m+1) / 2}
	for cell := range l.brackets {
		start, end := powers(m, float64(cell)/cellsPerSweep), powers(m, float64(cell+1)/cellsPerSweep)
		for class := range l.cumulative {
			p := &l.cumulative[class]
			// Within a cell of width h a curve leaves its chord by at most h²/8 times its
			// second derivative. In the last, each term moves by at most its own size.
			slack := 1e-12
			for term := 1; term < len(p); term++ {
				factor := decay[term] * decay[term] / (8 * cellsPerSweep * cellsPerSweep)
				if cell == timeCells-1 {
					factor = 1
				}
				slack += float64(math.Abs(p[term]) * start[term] * factor)
			}
			a, b := p.dot(&start), p.dot(&end)
			l.brackets[cell].low |= uint64(max(0, min(levels, math.Floor((min(a, b)-slack)*levels)))) << (16 * class)
			l.brackets[cell].high |= uint64(max(0, min(levels, math.Ceil((max(a, b)+slack)*levels)))) << (16 * class)
		}
	}
}

// after draws the state that follows after the time elapsed. It takes one word, unless the
// brackets leave the class open.
func (s *driftState) after(elapsed float64, r *random) *driftState {
	word := r.word()
	class, sure := s.law.bracketAt(elapsed).classOf(word)
	if !sure {
		class = s.law.exactClass(elapsed, (float64(word%levels)+r.uniform())/levels)
	}
	return s.target(class, word)
}

func (l *driftLaw) bracketAt(elapsed float64) *bracket {
	if elapsed < timeCells/cellsPerSweep {
		return &l.brackets[int(elapsed*cellsPerSweep)]
	}
	return &l.brackets[timeCells-1]
}

// classOf takes the level from the low bits of a random word. One subtraction compares it
// with all four lanes: a lane keeps its top bit if the level is at least its value.
func (b *bracket) classOf(word uint64) (class uint64, sure bool) {
	lanes := (word%levels + levels) * eachLane
	passed := (lanes - b.high) & (levels * eachLane)
	return passed / levels * eachLane >> 48, passed == (lanes-b.low)&(levels*eachLane)
}

func (l *driftLaw) exactClass(elapsed, u float64) (class uint64) {
	terms := powers(l.m, elapsed)
	for class < driftClasses-1 && u >= l.cumulative[class].dot(&terms) {
		class++
	}
	return class
}

// target picks a state of a class by the high bits of the word.
func (s *driftState) target(class, word uint64) *driftState {
	targets := s.targets[class]
	within, _ := bits.Mul64(word&^(levels-1), uint64(len(targets)))
	return targets[within]
}
