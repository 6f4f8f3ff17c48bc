package table

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

const clean = "graph,corruption,beta,instance,trials,time\nirregular,0.04,inf,0,100000,12.125\nirregular,0.125,inf,1,100000,7\n"

func dump(t *Table) string {
	text := ""
	for _, row := range t.Rows() {
		text += row.Describe(t.Header()) + "\n"
	}
	return text
}

func TestSpreadsheetFormsReadAlike(t *testing.T) {
	want, _, _ := parseTable("", clean)
	semicolons := strings.NewReplacer(",", ";", ".", ",").Replace(clean)
	for _, text := range []string{
		semicolons, "sep=;\n" + semicolons, strings.ReplaceAll(clean, ",", "\t"), strings.ReplaceAll(clean, ",", " , "),
		"My results,,\n,,\n" + strings.ReplaceAll(clean, "\n", ",,\n,,,\n"),
		strings.NewReplacer("instance", "Instance", "100000", "1.00E+05", "0.04", "4.00%", "inf", "Inf", ",7", ",7.0").Replace(clean),
		strings.NewReplacer("0.04", `"0,04"`, "0.125", `"0,125"`, "12.125", `"12,125"`).Replace(clean),
		",graph,corruption,beta,instance,trials,time\n0,irregular,0.04,inf,0,100000,12.125\n1,irregular,0.125,inf,1,100000,7\n",
	} {
		if got, _, err := parseTable("", text); err != nil || dump(got) != dump(want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAmbiguousOrBrokenFilesAreRefusedByLine(t *testing.T) {
	for text, want := range map[string]string{
		strings.Replace(clean, "100000", `"100,000"`, 1): `2 column trials: "100,000" may have a decimal comma or a thousands separator`,
		strings.Replace(clean, "12.125", "12-Dec", 1):    `2 column time: "12-Dec" is not a number`,
		strings.Replace(clean, "0.125", "1/2/2024", 1):   `3 column corruption: "1/2/2024" is not a number`,
		strings.Replace(clean, ",7", `,"7,5"`, 1):        `3 column time: "0.125" and "7,5" use different decimal marks`,
		strings.Replace(clean, ",7", "", 1):              "3 the row has 5 cells, but the header has 6",
		strings.Replace(clean, "time", "beta", 1):        `1 the column name "beta" is repeated`,
		"a,instance,b\n": "1 there are no rows",
		"a,b\n1,2\n":     `1 no header line has the column "instance"`,
	} {
		if _, line, err := parseTable("", text); !strings.HasPrefix(fmt.Sprint(line, " ", err), want) {
			t.Errorf("%q: got %d %v, want %s", text, line, err, want)
		}
	}
}

func TestInertDisarmsFormulasAndKeepsNumbers(t *testing.T) {
	for text, want := range map[string]string{"=1+1": "'=1+1", "@a": "'@a", "-a": "'-a", "-2": "-2", "a=b": "a=b", "": ""} {
		if got := Inert(text); got != want {
			t.Errorf("%q became %q", text, got)
		}
	}
}

// Every result cell of an accepted file must be a number.
func FuzzParseTable(f *testing.F) {
	f.Add(clean)
	f.Add("title\n;n;Instance;x\n;\"1,5\";0;4%\n")
	f.Fuzz(func(t *testing.T, text string) {
		table, _, err := parseTable("", text)
		if err != nil {
			return
		}
		for _, name := range table.Results() {
			if sum := table.Rows()[:1].Sum(name); math.IsNaN(sum) || math.IsInf(sum, 0) {
				t.Errorf("column %s holds %v", name, sum)
			}
		}
	})
}

func TestKnownHeaderRestoresMovedColumnsAndDropsAddedOnes(t *testing.T) {
	want, _, _ := parseTable("", clean)
	const moved = "time,trials,remarks,graph,corruption,beta,instance\n12.125,100000,fine!,Irregular,0.04,inf,0\n7,100000,,irregular,0.125,inf,1\n"
	if got, _, err := parseTable("", moved, []string{"n", "instance"}, want.Header()); err != nil || dump(got) != dump(want) {
		t.Error(err)
	}
}
