package param

import (
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"example.com/acam/pkg/graph"
)

// The compact forms of a degree distribution. They have no commas, so they stand in
// a CSV cell or a YAML list without quotes.
var (
	geometricForm = regexp.MustCompile(`^geometric\((\S+) +(\d+)\.\.(\d+)\)$`)
	fillForm      = regexp.MustCompile(`^fill\((\d+)\.\.(\d+)\)$`)
	weightsForm   = regexp.MustCompile(`^(edge[-_])?weights\(([^()]+)\)$`)
)

// Parts of a degree distribution, for parsing.
var (
	Degree      = Param{Kind: Count, Min: 1, Max: graph.MaxDegree}
	Probability = Param{Kind: Fraction, Max: 1}
	Weight      = Param{Kind: Fraction, Max: math.MaxFloat32}
)

type parsedDegrees struct {
	canonical string
	degrees   graph.Degrees
}

// parsed spares each point of a large sweep the parsing of the same few texts.
var parsed sync.Map

// ParseDegrees reads a degree distribution in compact form: "5",
// "geometric(0.85 5..10)", "weights(3:0.5 4:0.5)", "edge_weights(3:0.5 4:0.5)" or "fill(2..6)".
func ParseDegrees(text string) (canonical string, degrees graph.Degrees, err error) {
	if known, ok := parsed.Load(text); ok {
		p := known.(parsedDegrees)
		return p.canonical, p.degrees, nil
	}
	canonical, degrees, err = parseDegrees(text)
	if err == nil && degrees.Max() < 100 {
		parsed.Store(text, parsedDegrees{canonical, degrees})
	}
	return canonical, degrees, err
}

func parseDegrees(text string) (canonical string, degrees graph.Degrees, err error) {
	// number keeps the first error.
	number := func(p Param, text string) float64 {
		canonical, problem := p.Parse(text)
		if err == nil {
			err = problem
		}
		value, _ := strconv.ParseFloat(canonical, 64)
		return value
	}
	degree := func(text string) int { return int(number(Degree, text)) }
	var problem error
	if m := geometricForm.FindStringSubmatch(text); m != nil {
		p, least, most := number(Probability, m[1]), degree(m[2]), degree(m[3])
		canonical = fmt.Sprintf("geometric(%s %d..%d)", FormatNumber(p), least, most)
		degrees, problem = graph.Geometric(p, least, most)
	} else if m := fillForm.FindStringSubmatch(text); m != nil {
		least, most := degree(m[1]), degree(m[2])
		canonical = fmt.Sprintf("fill(%d..%d)", least, most)
		degrees, problem = graph.Fill(least, most)
	} else if m := weightsForm.FindStringSubmatch(text); m != nil {
		weights := map[int]float64{}
		for pair := range strings.FieldsSeq(m[2]) {
			key, weight, _ := strings.Cut(pair, ":")
			z := degree(key)
			if _, repeated := weights[z]; repeated && err == nil {
				err = fmt.Errorf("degree %d has two weights", z)
			}
			weights[z] = number(Weight, weight)
		}
		if canonical = formatWeights(weights); m[1] != "" {
			canonical = "edge_" + canonical
			for z := range weights {
				weights[z] /= float64(z) // a member of degree z holds z of the edges
			}
		}
		degrees, problem = graph.Weighted(weights)
	} else if strings.ContainsAny(text, "():") || text != "" && text[0] > '9' {
		problem = fmt.Errorf("%.60q is not a degree distribution such as 5, geometric(0.85 5..10), weights(3:0.5 4:0.5) or fill(2..6)", text)
	} else {
		z := degree(text)
		canonical = strconv.Itoa(z)
		degrees, problem = graph.Constant(z)
	}
	if err == nil {
		err = problem
	}
	return canonical, degrees, err
}

func formatWeights(weights map[int]float64) string {
	var pairs []string
	for _, degree := range slices.Sorted(maps.Keys(weights)) {
		pairs = append(pairs, fmt.Sprintf("%d:%s", degree, FormatNumber(weights[degree])))
	}
	return "weights(" + strings.Join(pairs, " ") + ")"
}
