package chart

import "fmt"

// Faults lists the texts that leave the page, overlap another, or are smaller than a size.
func (p *Page) Faults(smallest float64) []string {
	var faults []string
	page := Rect(0, 0, p.Width, p.Height)
	labels := p.labels()
	for i, l := range labels {
		box := l.box()
		if !page.encloses(box) {
			faults = append(faults, fmt.Sprintf("%q leaves the page", l.text))
		}
		if l.hasLettersBelow(smallest) {
			faults = append(faults, fmt.Sprintf("%q is too small", l.text))
		}
		for _, earlier := range labels[:i] {
			if box.overlaps(earlier.box()) {
				faults = append(faults, fmt.Sprintf("%q overlaps %q", l.text, earlier.text))
			}
		}
	}
	return faults
}

// labels returns the lines of text on the page, in the order in which they were set.
func (p *Page) labels() []label {
	var labels []label
	for _, e := range p.elements {
		if l, ok := e.(label); ok {
			labels = append(labels, l)
		}
	}
	return labels
}

// box returns the rectangle that the letters cover, in gonum's coordinates, with y upwards.
func (l label) box() Box {
	x, y := float64(l.at.X), float64(l.at.Y)
	length := l.style.Width(l.text)
	size := l.style.size()
	if l.style.Upright {
		return Rect(x-size/2, y-l.style.Align*length, size, length)
	}
	return Rect(x-l.style.Align*length, y-size/2, length, size)
}

// hasLettersBelow reports whether any part of the label, such as a subscript, is smaller than a size.
func (l label) hasLettersBelow(size float64) bool {
	for _, s := range l.style.spans(l.text) {
		if float64(s.face.Font.Size) < size {
			return true
		}
	}
	return false
}
