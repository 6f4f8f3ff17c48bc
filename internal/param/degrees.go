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
	geometricForm   = regexp.MustCompile(`^geometric\((\S+) +(\d+)\.\.(\d+)\)$`)
	fillForm        = regexp.MustCompile(`^fill\((\d+)\.\.(\d+)\)$`)
	weightsForm     = regexp.MustCompile(`^weights\(([^()]+)\)$`)
	edgeWeightsForm = regexp.MustCompile(`^edge[-_]weights\(([^()]+)\)$`)
)

// Parts of a degree distribution, for parsing.
var (
	Degree      = Param{Kind: Count, Min: 1, Max: graph.MaxDegree}
	Probability = Param{Kind: Fraction, Max: 1}
	Weight      = Param{Kind: Fraction, Max: math.MaxFloat32}
)

// distribution is a degree distribution with its canonical text.
type distribution struct {
	canonical string
	degrees   graph.Degrees
}

// distributionsByText spares each point of a large sweep the parsing of the same few texts.
var distributionsByText sync.Map

// rememberedDegreeLimit keeps wide distributions, whose tables are large, out of distributionsByText.
const rememberedDegreeLimit = 100

// ParseDegrees reads a degree distribution in compact form: "5", "geometric(0.85 5..10)",
// "weights(3:0.5 4:0.5)", "edge_weights(3:0.5 4:0.5)" or "fill(2..6)".
func ParseDegrees(text string) (canonical string, degrees graph.Degrees, err error) {
	if remembered, ok := distributionsByText.Load(text); ok {
		known := remembered.(distribution)
		return known.canonical, known.degrees, nil
	}
	parsed, err := parseDistribution(text)
	if err != nil {
		return "", graph.Degrees{}, err
	}
	if parsed.degrees.Max() < rememberedDegreeLimit {
		distributionsByText.Store(text, parsed)
	}
	return parsed.canonical, parsed.degrees, nil
}

func parseDistribution(text string) (distribution, error) {
	if match := geometricForm.FindStringSubmatch(text); match != nil {
		return parseGeometric(match[1], match[2], match[3])
	}
	if match := fillForm.FindStringSubmatch(text); match != nil {
		return parseFill(match[1], match[2])
	}
	if match := weightsForm.FindStringSubmatch(text); match != nil {
		return parseWeights(match[1])
	}
	if match := edgeWeightsForm.FindStringSubmatch(text); match != nil {
		return parseEdgeWeights(match[1])
	}
	// In ASCII, letters come after the digits, and signs and points before them.
	startsLikeAWord := text != "" && text[0] > '9'
	if startsLikeAWord || strings.ContainsAny(text, "():") {
		return distribution{}, fmt.Errorf("%.60q is not a degree distribution such as "+
			"5, geometric(0.85 5..10), weights(3:0.5 4:0.5) or fill(2..6)", text)
	}
	return parseConstant(text)
}

func parseConstant(text string) (distribution, error) {
	degree, err := parseDegree(text)
	if err != nil {
		return distribution{}, err
	}
	degrees, err := graph.Constant(degree)
	return distribution{canonical: strconv.Itoa(degree), degrees: degrees}, err
}

func parseGeometric(probabilityText, leastText, mostText string) (distribution, error) {
	probability, err := Probability.parseFloat(probabilityText)
	if err != nil {
		return distribution{}, err
	}
	least, most, err := parseDegreeRange(leastText, mostText)
	if err != nil {
		return distribution{}, err
	}
	canonical := fmt.Sprintf("geometric(%s %d..%d)", FormatNumber(probability), least, most)
	degrees, err := graph.Geometric(probability, least, most)
	return distribution{canonical: canonical, degrees: degrees}, err
}

func parseFill(leastText, mostText string) (distribution, error) {
	least, most, err := parseDegreeRange(leastText, mostText)
	if err != nil {
		return distribution{}, err
	}
	canonical := fmt.Sprintf("fill(%d..%d)", least, most)
	degrees, err := graph.Fill(least, most)
	return distribution{canonical: canonical, degrees: degrees}, err
}

// parseWeights reads pairs that give each degree its share of a layer's members.
func parseWeights(pairs string) (distribution, error) {
	weights, err := parsePairs(pairs)
	if err != nil {
		return distribution{}, err
	}
	canonical := "weights(" + formatPairs(weights) + ")"
	degrees, err := graph.Weighted(weights)
	return distribution{canonical: canonical, degrees: degrees}, err
}

// parseEdgeWeights reads pairs that give each degree its share of the edges.
func parseEdgeWeights(pairs string) (distribution, error) {
	edgeWeights, err := parsePairs(pairs)
	if err != nil {
		return distribution{}, err
	}
	memberWeights := map[int]float64{}
	for degree, weight := range edgeWeights {
		memberWeights[degree] = weight / float64(degree) // a member holds as many edges as its degree
	}
	canonical := "edge_weights(" + formatPairs(edgeWeights) + ")"
	degrees, err := graph.Weighted(memberWeights)
	return distribution{canonical: canonical, degrees: degrees}, err
}

// parsePairs reads the weight of each degree from a text such as "3:0.5 4:0.5".
func parsePairs(pairs string) (map[int]float64, error) {
	weights := map[int]float64{}
	for pair := range strings.FieldsSeq(pairs) {
		degreeText, weightText, _ := strings.Cut(pair, ":")
		degree, err := parseDegree(degreeText)
		if err != nil {
			return nil, err
		}
		if _, repeated := weights[degree]; repeated {
			return nil, fmt.Errorf("degree %d has two weights", degree)
		}
		weight, err := Weight.parseFloat(weightText)
		if err != nil {
			return nil, err
		}
		weights[degree] = weight
	}
	return weights, nil
}

// formatPairs is the inverse of parsePairs. It puts the degrees in order.
func formatPairs(weights map[int]float64) string {
	var pairs []string
	for _, degree := range slices.Sorted(maps.Keys(weights)) {
		pairs = append(pairs, fmt.Sprintf("%d:%s", degree, FormatNumber(weights[degree])))
	}
	return strings.Join(pairs, " ")
}

func parseDegreeRange(leastText, mostText string) (least, most int, err error) {
	least, err = parseDegree(leastText)
	if err != nil {
		return 0, 0, err
	}
	most, err = parseDegree(mostText)
	return least, most, err
}

func parseDegree(text string) (int, error) {
	degree, err := Degree.parseFloat(text)
	return int(degree), err
}

// parseFloat is Parse for a numeric parameter that cannot be Auto, and returns the number itself.
func (p *Param) parseFloat(text string) (float64, error) {
	canonical, err := p.Parse(text)
	if err != nil {
		return 0, err
	}
	return strconv.ParseFloat(canonical, 64)
}
