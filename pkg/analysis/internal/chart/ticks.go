package chart

import (
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"
)

type tick struct {
	value float64
	label string // empty for a minor tick
}

// ruler is the ticks of an axis, with labels that do not touch.
type ruler struct {
	ticks   []tick
	upright bool    // the labels are turned, for room
	depth   float64 // how far they reach from the axis
	widest  float64 // along it
}

// across returns the ruler of a horizontal axis.
func (a *Axis) across(s Style, length float64) ruler {
	r := ruler{depth: 5 + s.leading()}
	if a.Names == nil || a.Ordered {
		r.ticks = a.ticks(length, 4*s.size(), func(label string) float64 { return s.Width(label) + 0.9*s.size() })
	} else {
		r = a.names(s, length)
	}
	for _, t := range r.ticks {
		for line := range strings.SplitSeq(t.label, "\n") {
			if !r.upright {
				r.widest = max(r.widest, s.Width(line))
			}
		}
	}
	return r
}

// names wraps each name into its share of the axis or, if that would cut one, turns them all.
func (a *Axis) names(s Style, length float64) (r ruler) {
	room := (length-2*inset)/float64(len(a.Names)) - 3
	for i, name := range a.Names {
		wrapped := s.Wrap(name, room, 3)
		if room < 3*s.size() || strings.HasSuffix(wrapped, "…") {
			r = a.along(s, length)
			r.upright = true
			return r
		}
		r.ticks, r.depth = append(r.ticks, tick{float64(i), wrapped}), max(r.depth, 5+s.height(wrapped))
	}
	return r
}

// along returns the ruler of a vertical axis.
func (a *Axis) along(s Style, length float64) ruler {
	r := ruler{ticks: a.ticks(length, 22*s.size()/7, func(string) float64 { return 1.05 * s.leading() })}
	for i, t := range r.ticks {
		if r.ticks[i].label = s.Shorten(t.label, 12*s.size()); !a.Bare {
			r.depth = max(r.depth, 5+s.Width(r.ticks[i].label))
		}
	}
	return r
}

// ticks returns the densest round ticks whose labels, which take up extent, stay apart. On a
// scale of numbers they are at least about gap apart.
func (a *Axis) ticks(length, gap float64, extent func(label string) float64) (ticks []tick) {
	for ticks = range a.candidates(length, gap) {
		end, crowded := math.Inf(-1), false
		for _, t := range ticks {
			if at := a.place(t.value, length); t.label != "" && !crowded {
				crowded, end = at-extent(t.label)/2 < end, at+extent(t.label)/2
			}
		}
		if !crowded {
			return ticks
		}
	}
	return ticks[:1]
}

// candidates yields ever sparser sets of ticks.
func (a *Axis) candidates(length, gap float64) iter.Seq[[]tick] {
	return func(yield func([]tick) bool) {
		if a.Names != nil {
			for every := max(1, int(float64(len(a.Names))/length)); yield(a.nameTicks(every)); {
				every++
			}
			return
		}
		if a.Step != 0 && !yield(a.linearTicks(a.Step, length)) {
			return
		}
		if decades := math.Log10(a.Max) - math.Log10(a.Min); a.Log && decades > 0.61 {
			perDecade := length / decades
			if (perDecade > 2.9*gap || decades < 1.9) && !yield(a.logTicks(0, length, perDecade)) {
				return
			}
			for every := int(math.Ceil(gap * 0.6 / perDecade)); yield(a.logTicks(every, length, perDecade)) && every < 700; {
				every++
			}
			return
		}
		least := (a.Max - a.Min) / max(2.5, length/gap) * (1 - a.headroom/(a.Max-a.Min)/2)
		if a.Whole {
			least = max(least, 1)
		}
		decade := math.Pow(10, math.Floor(math.Log10(max(least, 1e-300))))
		for _, multiple := range []float64{1, 2, 5, 10, 20, 50, 100, 200} {
			if multiple*decade >= least*(1-1e-9) && !yield(a.linearTicks(multiple*decade, length)) {
				return
			}
		}
	}
}

func (a *Axis) nameTicks(every int) (ticks []tick) {
	for i := 0; i < len(a.Names); i += every {
		ticks = append(ticks, tick{float64(i), a.Names[i]})
	}
	return ticks
}

func (a *Axis) linearTicks(step, length float64) (ticks []tick) {
	reach := (a.Max - a.Min) / length * (inset - 1)
	if a.flush {
		reach /= 100
	}
	first := math.Ceil((a.Min - reach) / step)
	for i := range 100 {
		if value := (first + float64(i)) * step; a.shows(value) && value-reach <= a.Max-a.headroom {
			ticks = append(ticks, tick{value, Number(value)})
		}
	}
	return ticks
}

// logTicks labels every so many powers of ten or, for 0, their multiples by 1, 2 and 5.
func (a *Axis) logTicks(every int, length, perDecade float64) (ticks []tick) {
	for exponent := int(math.Floor(math.Log10(a.Min))); exponent <= int(math.Ceil(math.Log10(a.Max))); exponent++ {
		for multiple := 1; multiple < 10; multiple++ {
			t := tick{value: float64(multiple) * math.Pow10(exponent)}
			switch at := a.place(t.value, length); {
			case !a.shows(t.value) || at < -0.01 || at > length+0.01, multiple > 1 && perDecade < 25 && every > 0, perDecade < 2 && exponent%max(every, 1) != 0:
				continue
			case every == 0 && (multiple == 1 || multiple == 2 || multiple == 5):
				t.label = Number(t.value)
			case every > 0 && multiple == 1 && exponent%every == 0:
				t.label = minus.Replace(fmt.Sprintf("10^{%d}", exponent))
			}
			ticks = append(ticks, t)
		}
	}
	return ticks
}

var minus = strings.NewReplacer("-", "−")

// Number formats a value for a label.
func Number(value float64) string {
	if size := math.Abs(value); size != 0 && (size < 1e-4 || size >= 1e7) {
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', 9, 64), "e")
		power, _ := strconv.Atoi(exponent)
		text := fmt.Sprintf("%s×10^{%d}", strings.TrimRight(strings.TrimRight(mantissa, "0"), "."), power)
		return minus.Replace(strings.TrimPrefix(text, "1×"))
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 10, 64), 64)
	return minus.Replace(strconv.FormatFloat(rounded+0, 'f', -1, 64))
}
