package grid

import (
	"fmt"
	"strings"
	"testing"
)

// exampleTexts holds ways to write the table of exampleRows.
var exampleTexts = map[string]string{
	"spaces":                 "1 0 1\n0 1 1",
	"commas":                 "1,0,1\n0,1,1\n",
	"semicolons":             "1;0;1\n0;1;1\n",
	"tabs":                   "1\t0\t1\n0\t1\t1\n",
	"bars":                   "1|0|1\n0|1|1\n",
	"decimal commas":         "1,0;0,0;1,0\n0,0;1,0;1,0\n",
	"exponents":              "1.000000000000000000e+00 0.0e+00 1.\n  0 1.0D+00 1d0\n",
	"truth values":           "TRUE,FALSE,True\nfalse,TRUE,TRUE\n",
	"quoted cells":           "\"1\",\"0\",\"1\"\n\"0\",\"1\",\"1\"\n",
	"comments after rows":    "1 0 1 % first\n0 1 1 // second\n",
	"Octave":                 "# name: H\n# type: matrix\n 1 0 1\n 0 1 1\n\n",
	"title and empty rows":   "My matrix 2,,\n,,\n1,0,1,,\n,,,\n0,1,1,,\n",
	"title with a number":    "Code 7\n1 0 1\n0 1 1\n",
	"later column":           "sep=;\n;1;0;1\n;0;1;1\n",
	"pandas":                 ",0,1,2\n0,1,0,1\n1,0,1,1\n",
	"pandas without index":   "0,1,2\n1,0,1\n0,1,1\n",
	"R":                      "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,0,1\n\"2\",0,1,1\n",
	"R's write.table":        "\"V1\" \"V2\" \"V3\"\n\"1\" 1 0 1\n\"2\" 0 1 1\n",
	"R without quotes":       "X1\tX2\tX3\n7\t1\t0\t1\n3\t0\t1\t1\n",
	"R with own names":       "\"a\" \"b c\" \"d\"\n\"row, one\" 1 0 1\n\"row two\" 0 1 1\n",
	"R with plain names":     "a b c\n1 1 0 1\n2 0 1 1\n",
	"R with numbers":         "\"1\" \"2\" \"3\"\n\"1\" 1 0 1\n\"2\" 0 1 1\n",
	"columns from 1":         "1,2,3\n1,0,1\n0,1,1\n",
	"both from 1":            ",1,2,3\n1,1,0,1\n2,0,1,1\n",
	"some columns":           ",2,5,9\n4,1,0,1\n1,0,1,1\n",
	"named index":            "id,0,1,2\n0,1,0,1\n1,0,1,1\n",
	"index of any name":      "sample,0,1,2\n1,1,0,1\n2,0,1,1\n",
	"index of words":         "file,a,b,c\nx.png,1,0,1\ny.png,0,1,1\n",
	"index saved twice":      ",Unnamed: 0,0,1,2\n0,0,1,0,1\n1,1,0,1,1\n",
	"row names alone":        "x,1,0,1\ny,0,1,1\n",
	"pandas print":           "   0  1  2\n0  1  0  1\n1  0  1  1\n",
	"title in column two":    ",My matrix\n1,0,1\n0,1,1\n",
	"title of three words":   "My own matrix\n1 0 1\n0 1 1\n",
	"quoted decimal commas":  "\"1,0\",\"0,0\",\"1,0\"\n\"0,0\",1,1\n",
	"percentages":            "100%,0%,100%\n0% 100% 100% % a comment\n",
	"spaced percentages":     "100 %;0 %;100 %\n0 1 1% a comment\n",
	"MATLAB table":           "Var1,Var2,Var3\n1,0,1\n0,1,1\n",
	"MATLAB code":            "H = [1 0 1; 0 1 1];\n",
	"brackets in a name":     "a,b [1],c\n1,0,1\n0,1,1\n",
	"NumPy print":            "[[1 0 1]\n [0 1 1]]\n",
	"NumPy repr":             "array([[1, 0, 1],\n       [0, 1, 1]])\n",
	"NumPy print, wrapped":   "[[1 0\n  1]\n [0 1\n  1]]\n",
	"NumPy repr, wrapped":    "array([[1, 0,\n        1],\n       [0, 1,\n        1]])\n",
	"MATLAB code in lines":   "H = [1 0 1\n0 1 1];\n",
	"indented JSON":          "[\n [\n  1,\n  0,\n  1\n ],\n [\n  0,\n  1,\n  1\n ]\n]\n",
	"R print":                "> H\n     [,1] [,2] [,3]\n[1,]    1    0    1\n[2,]    0    1    1\n",
	"R print, named columns": "     a b c\n[1,] 1 0 1\n[2,] 0 1 1\n",
	"R print, named rows":    "  [,1] [,2] [,3]\na    1    0    1\nb    0    1    1\n",
	"rows called Column":     "Column 1,1,0,1\nColumn 2,0,1,1\n",
	"JSON":                   "[[1,0,1],[0,1,1]]",
}

func TestEveryWayToWriteATableGivesItsNumbers(t *testing.T) {
	for name, text := range exampleTexts {
		if got := describe(rowsOf([]byte(text))); got != exampleRows {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestRowsThatCountAreDataUnlessTheyHeadTheTable(t *testing.T) {
	for text, want := range map[string]string{
		"0,1\n1,0\n":             "[0 1][1 0]",
		",0,1\n0,1,0\n":          "[1 0]",
		"1,0,1\n0,1,2\n":         "[1 0 1][0 1 2]",
		"a,b,c\n0,1,2\n":         "[0 1 2]",
		"1 2 3\n0 1\n":           "[1 2 3][0 1]",
		"Code 7\n0 1 1\n1 0 1\n": "[0 1 1][1 0 1]",
	} {
		if got := describe(rowsOf([]byte(text))); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestACellWithoutANumberIsNamedWithItsPlace(t *testing.T) {
	for text, want := range map[string]string{
		"#DIV/0!,0,1\n0,1,1\n":   `1: "#DIV/0!" in column 1 is not a number`,
		"NA,NA,1\n0,1,1\n":       `1: "NA" in column 1 is not a number`,
		"V1,V2,V3\n,0,1\n,1,1\n": `2: "" in column 1 is not a number`,
		"1,0,1\n0,,1\n":          `2: "" in column 2 is not a number`,
		"1 0 1\n\n0 nan 1\n":     `3: "nan" in column 2 is not a number`,
		"1 0 1\n0 1 inf\n":       `2: "inf" in column 3 is not a number`,
		"1 x 1\n0 1 1\n":         `1: "x" in column 2 is not a number`,
		"1 0 1\na b c\n":         `2: "a" in column 1 is not a number`,
	} {
		if got := describe(rowsOf([]byte(text))); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestAMatrixThatWasPrintedInBlocksIsRefused(t *testing.T) {
	for _, text := range []string{
		"  [,1] [,2]\n[1,] 1 0\n[2,] 0 1\n  [,3] [,4]\n[1,] 1 1\n[2,] 0 1\n",
		"  Columns 1 through 2\n1 0\n0 1\n  Columns 3 through 4\n1 1\n0 1\n",
	} {
		want := "4: " + errBlocksOfColumns.Error()
		if got := describe(rowsOf([]byte(text))); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

// doubtfulTexts holds tables that could be meant in two ways, with their rows and a part of their note.
var doubtfulTexts = map[string]struct{ rows, note string }{
	"1,2,3\n9,8,7\n":                  {"[9 8 7]", "line 1 counts the columns"},
	"0,9,8\n1,7,6\n2,5,4\n":           {"[9 8][7 6][5 4]", "column 1 counts the rows"},
	"0,9,8\n1,7,6\n":                  {"[0 9 8][1 7 6]", "column 1 may count the rows"},
	"t,a,b\n1,9,8\n2,7,6\n":           {"[1 9 8][2 7 6]", "call it id"},
	"a b c\n7 9 8 5\n3 7 6 5\n":       {"[7 9 8 5][3 7 6 5]", "read as a title"},
	"label,p0,p1\n7,9,8\n":            {"[7 9 8]", `column 1 is called "label"`},
	"0,1,2,Class\n7,9,8,1\n":          {"[7 9 8 1]", `column 4 is called "Class"`},
	"a,b,image_id\n7,9,8\n":           {"[7 9 8]", `column 3 is called "image_id"`},
	"# target,a,b\n7,9,8\n":           {"[7 9 8]", `column 1 is called "target"`},
	"a,b,\n1,0,\n1,1,\n":              {"[1 0][1 1]", "if column 3 is data"},
	",,0,1,2\n5,0,1,0,1\n5,1,0,1,1\n": {exampleRows, "column 1 has no name"},
	"1,0,\n1,1,\n":                    {"[1 0][1 1]", "if column 3 is data"},
}

func TestADoubtfulTableHasOneNote(t *testing.T) {
	for text, want := range doubtfulTexts {
		table := mustOpen(t, []byte(text))
		got := describe(table.Rows)
		if got != want.rows || len(table.Notes) != 1 || !strings.Contains(table.Notes[0], want.note) {
			t.Errorf("%q: got %s with the notes %q, want %v", text, got, table.Notes, want)
		}
	}
}

func TestTheAdviceOfANoteWorks(t *testing.T) {
	for text, want := range map[string]string{
		"c1,c2,c3\n1,2,3\n9,8,7\n":        "[1 2 3][9 8 7]",
		"c1,c2,c3\n0,9,8\n1,7,6\n2,5,4\n": "[0 9 8][1 7 6][2 5 4]",
		"id,a,b\n1,9,8\n2,7,6\n":          "[9 8][7 6]",
		"id a b c\n7 9 8 5\n3 7 6 5\n":    "[9 8 5][7 6 5]",
	} {
		table := mustOpen(t, []byte(text))
		if got := describe(table.Rows); got != want || table.Notes != nil {
			t.Errorf("%q: got %s with the notes %q, want %s", text, got, table.Notes, want)
		}
	}
}

func TestOnlyPaddedTablesAmongTheExamplesHaveNotes(t *testing.T) {
	for name, text := range exampleTexts {
		notes := mustOpen(t, []byte(text)).Notes
		if wantsNote := name == "title and empty rows"; wantsNote != (notes != nil) {
			t.Errorf("%s: got %q", name, notes)
		}
	}
}

func TestAnEmptyLastColumnWithANameIsRefused(t *testing.T) {
	for _, text := range []string{
		"a,b,c\n1,0,\n0,1,\n",
		",0,1,2\n0,1,0,\n1,0,1,\n",
		"0\t1\t2\n1\t0\t\n0\t1\t\n",
		"1,2,3\n1,0,\n0,1,\n",
		"V1 V2 V3\n1 0 \n0 1 \n",
		"V1,V2,V3\n1,1,0,\n2,0,1,\n",
		"\"V1\" \"V2\" \"V3\"\n\"1\" 1 0 \n\"2\" 0 1 \n",
	} {
		if got := describe(rowsOf([]byte(text))); !strings.Contains(got, "is empty in this row") {
			t.Errorf("%q: got %s", text, got)
		}
	}
}

func TestAQuotedCommaThatMaySeparateThousandsIsRefused(t *testing.T) {
	if got := describe(rowsOf([]byte(`"1,234",5`))); !strings.Contains(got, "thousands") {
		t.Errorf("got %s", got)
	}
}

func TestARowPastTheLimitIsRefused(t *testing.T) {
	got := describe(openText(strings.Repeat("1,", MaxColumns) + "1").Rows)
	if want := fmt.Sprint("1: ", errRowTooLong); got != want {
		t.Errorf("got %.100s", got)
	}
}
