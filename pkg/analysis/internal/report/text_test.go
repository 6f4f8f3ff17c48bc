package report

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	numberPattern = regexp.MustCompile(`\d+(\.\d+)?%?`)
	namePattern   = regexp.MustCompile(`\{\{\.(\w+)\}\}`)
	// explained matches the places where digits are neither a measurement nor a setting.
	explained = regexp.MustCompile(strings.Join([]string{
		`\[arXiv:[^)]*\)`, // the link to the paper
		`Figure \d`,       // the name of a figure
		`2 to the power`,  // the base of a count of memories
		`exceed ` + strconv.FormatFloat(neededExpansion, 'f', -1, 64), // the bound in the paper's proof
	}, "|"))
)

func templateOf(t *testing.T, p part) string {
	t.Helper()
	if p.file == "" {
		return ""
	}
	text, err := textFiles.ReadFile("text/" + p.file)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// unexplainedNumbers returns the numbers in a template that are not among the settings of some values.
func unexplainedNumbers(text string, values map[string]value) []string {
	var settings []string
	for _, v := range values {
		for _, s := range v.settings {
			for _, number := range numberPattern.FindAllString(s.text, -1) {
				fraction, _ := strconv.ParseFloat(number, 64) // the pattern matches only numbers here
				settings = append(settings, number, strconv.FormatFloat(percent*fraction, 'g', 6, 64)+"%")
			}
		}
	}
	withoutCommas := strings.ReplaceAll(text, ",", "") // long numbers have them between their thousands
	typed := numberPattern.FindAllString(explained.ReplaceAllString(withoutCommas, ""), -1)
	return slices.DeleteFunc(typed, func(number string) bool { return slices.Contains(settings, number) })
}

func TestEveryTypedNumberIsASettingOfTheSectionsValues(t *testing.T) {
	for _, part := range outline {
		if numbers := unexplainedNumbers(templateOf(t, part), part.values); len(numbers) > 0 {
			t.Errorf("%s types %v; name a value, or select the rows by that setting", part.file, numbers)
		}
	}
}

func TestTypedMeasurementsAreNoticed(t *testing.T) {
	values := map[string]value{"Failed": from("fig3b").where("n", "250").where("corruption", "0.04").share("failed")}
	got := unexplainedNumbers("In Figure 3, 1.5% fail from 4% at N = 250, and {{.Failed}} at N = 500.", values)
	if want := []string{"1.5%", "500"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// A value that the text does not name would explain typed numbers that have nothing to do with it.
func TestEveryValueIsNamedInItsText(t *testing.T) {
	for _, part := range outline {
		var named []string
		for _, match := range namePattern.FindAllStringSubmatch(templateOf(t, part), -1) {
			named = append(named, match[1])
		}
		for name := range part.values {
			if !slices.Contains(named, name) {
				t.Errorf("%s does not name the value %s", part.file, name)
			}
		}
	}
}
