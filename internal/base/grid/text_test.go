package grid

import "testing"

// exampleTexts holds ways to write the table of exampleRows.
var exampleTexts = map[string]string{
	"spaces":               "1 0 1\n0 1 1",
	"commas":               "1,0,1\n0,1,1\n",
	"semicolons":           "1;0;1\n0;1;1\n",
	"tabs":                 "1\t0\t1\n0\t1\t1\n",
	"bars":                 "1|0|1\n0|1|1\n",
	"decimal commas":       "1,0;0,0;1,0\n0,0;1,0;1,0\n",
	"exponents":            "1.000000000000000000e+00 0.0e+00 1.\n  0 1.0D+00 1d0\n",
	"truth values":         "TRUE,FALSE,True\nfalse,TRUE,TRUE\n",
	"quoted cells":         "\"1\",\"0\",\"1\"\n\"0\",\"1\",\"1\"\n",
	"comments after rows":  "1 0 1 % first\n0 1 1 // second\n",
	"Octave":               "# name: H\n# type: matrix\n 1 0 1\n 0 1 1\n\n",
	"title and empty rows": "My matrix 2,,\n,,\n1,0,1,,\n,,,\n0,1,1,,\n",
	"title with a number":  "Code 7\n1 0 1\n0 1 1\n",
	"later column":         "sep=;\n;1;0;1\n;0;1;1\n",
	"pandas":               ",0,1,2\n0,1,0,1\n1,0,1,1\n",
	"pandas without index": "0,1,2\n1,0,1\n0,1,1\n",
	"R":                    "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,0,1\n\"2\",0,1,1\n",
	"MATLAB table":         "Var1,Var2,Var3\n1,0,1\n0,1,1\n",
	"MATLAB code":          "H = [1 0 1; 0 1 1];\n",
	"brackets in a name":   "a,b [1],c\n1,0,1\n0,1,1\n",
	"NumPy print":          "[[1 0 1]\n [0 1 1]]\n",
	"NumPy repr":           "array([[1, 0, 1],\n       [0, 1, 1]])\n",
	"JSON":                 "[[1,0,1],[0,1,1]]",
}

func TestEveryWayToWriteATableGivesItsNumbers(t *testing.T) {
	for name, text := range exampleTexts {
		if got := describe(Text(text)); got != exampleRows {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestRowsThatCountAreDataUnlessTheyHeadTheTable(t *testing.T) {
	for text, want := range map[string]string{
		"0,1\n1,0\n":     "[0 1][1 0]",
		",0,1\n0,1,0\n":  "[1 0]",
		"1,0,1\n0,1,2\n": "[1 0 1][0 1 2]",
	} {
		if got := describe(Text(text)); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestACellWithoutANumberIsNamedWithItsPlace(t *testing.T) {
	for text, want := range map[string]string{
		"#DIV/0!,0,1\n0,1,1\n": `1: "#DIV/0!" in column 1 is not a number`,
		"1,0,1\n0,,1\n":        `2: "" in column 2 is not a number`,
		"1 0 1\n\n0 nan 1\n":   `3: "nan" in column 2 is not a number`,
		"1 0 1\n0 1 inf\n":     `2: "inf" in column 3 is not a number`,
		"1 x 1\n0 1 1\n":       `1: "x" in column 2 is not a number`,
		"1 0 1\na b c\n":       `2: "a" in column 1 is not a number`,
	} {
		if got := describe(Text(text)); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}
