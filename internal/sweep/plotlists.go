package sweep

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
	"gopkg.in/yaml.v3"

	"example.com/acam/internal/param"
)

// axisEnd takes any number or percentage, or "auto".
var axisEnd = param.Param{Kind: param.Fraction, Default: param.Auto, Min: -1e300, Max: 1e300}

// readAxisEnds reads the two ends of an axis, and returns their canonical text.
func (r *reader) readAxisEnds(node *yaml.Node, p *param.Param, logarithmic bool) []string {
	var ends []string
	var numbers []float64 // the ends that are not automatic
	for _, text := range r.readScalars(node, p) {
		end, err := axisEnd.Parse(text)
		if err != nil {
			r.fail(node, "%s: %.60q is not a number, a percentage or auto", p.Name, text)
		}
		ends = append(ends, end)
		if number, err := strconv.ParseFloat(end, 64); err == nil {
			numbers = append(numbers, number)
		}
	}

	outOfOrder := len(numbers) == 2 && numbers[0] >= numbers[1]
	switch {
	case len(ends) != 2 || outOfOrder:
		r.fail(node, "%s: expected a lower and then a higher end, such as [0, 10%%]", p.Name)
	case logarithmic && len(numbers) > 0 && numbers[0] <= 0:
		r.fail(node, "%s: a logarithmic scale needs ends above zero", p.Name)
	}
	return ends
}

// readColours reads a list of colours, and returns each as #rrggbb.
func (r *reader) readColours(node *yaml.Node, p *param.Param) []string {
	var colours []string
	for _, text := range r.readScalars(node, p) {
		colour, ok := parseColour(text)
		if !ok {
			suggestion := param.Suggest(text, colornames.Names)
			r.fail(node, "%s: %.60q is not a name such as navy, or '#0072b2' in quotes%s", p.Name, text, suggestion)
		}
		colours = append(colours, colour)
	}
	return colours
}

var sixHexDigits = regexp.MustCompile(`^[0-9a-f]{6}$`)

// parseColour turns an SVG name, or six hexadecimal digits with or without a "#", into #rrggbb.
func parseColour(text string) (colour string, ok bool) {
	text = strings.ToLower(text)
	if named, known := colornames.Map[text]; known {
		return fmt.Sprintf("#%02x%02x%02x", named.R, named.G, named.B), true
	}
	digits := strings.TrimPrefix(text, "#")
	return "#" + digits, sixHexDigits.MatchString(digits)
}
