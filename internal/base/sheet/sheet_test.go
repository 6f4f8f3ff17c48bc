package sheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestSplitGuessesTheSeparator(t *testing.T) {
	for row, want := range map[string][]string{
		"1,2,3\n":         {"1", "2", "3"},
		" 1  2\t3\n":      {"1", "2", "3"},
		"1,5;2;3\n":       {"1.5", "2", "3"},
		"1,5|2|3\n":       {"1.5", "2", "3"},
		"1,5\t\t3\n":      {"1.5", "", "3"},
		"1,\t2, 3\n":      {"1", "2", "3"},
		"1,2,3;\n":        {"1", "2", "3"},
		`"1", '2' ,3,,""`: {"1", "2", "3"},
		",1,,3":           {"", "1", "", "3"},
		",,,\n":           {},
		`"0,5","1,5",2`:   {"0,5", "1,5", "2"},
		`"0,5";"1,5"`:     {"0.5", "1.5"},
		`"a; b" "c, d" 1`: {"a; b", "c, d", "1"},
		`"1,0,1"`:         {"1", "0", "1"},
	} {
		if got, _ := Split(row); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", row, got, want)
		}
	}
}

func TestCellsAreCountedWithoutSplitting(t *testing.T) {
	for _, row := range []string{"1,2,3", "1, 2, 3", " 1  2 3\n", ";;", "1\t2\t3"} {
		if !HasMoreCellsThan(row, 2) || HasMoreCellsThan(row, 3) {
			t.Errorf("%q has three cells", row)
		}
	}
}

func TestOnlyARowWithoutContentIsBlank(t *testing.T) {
	for row, want := range map[string]bool{
		"":        true,
		", ;\t|":  true,
		`"",""`:   true,
		")\n":     true,
		",,0,,\n": false,
		"a":       false,
	} {
		if got := IsBlank(row); got != want {
			t.Errorf("%q: got %v", row, got)
		}
	}
}

// rowsBelow describes each row from the header with the column "key" onwards, with its line.
func rowsBelow(t *testing.T, text string) []string {
	t.Helper()
	reader, found := FindHeader(text, "key")
	if !found {
		t.Fatalf("%q: found no header", text)
	}
	var rows []string
	for {
		cells, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return rows
		}
		if err != nil {
			t.Fatalf("%q: %v", text, err)
		}
		rows = append(rows, fmt.Sprintf("%d %q", reader.Line(), cells))
	}
}

func TestReaderTakesItsSeparatorFromTheHeader(t *testing.T) {
	for text, want := range map[string][]string{
		"key,a\n1;2,3\n":                    {`1 ["key" "a"]`, `2 ["1;2" "3"]`},
		"a;Key\n1,5;2\n":                    {`1 ["a" "Key"]`, `2 ["1,5" "2"]`},
		"a\tkey\tb\n1\t\t3\n":               {`1 ["a" "key" "b"]`, `2 ["1" "" "3"]`},
		"a | \"key\"| b\n1 | \"2|3\"| 4\n":  {`1 ["a" "key" "b"]`, `2 ["1" "2|3" "4"]`},
		"keys,,\n\nkey,a,,\n,,,\n\n1,2,,\n": {`3 ["key" "a"]`, `6 ["1" "2"]`},
	} {
		if got := rowsBelow(t, text); !slices.Equal(got, want) {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestAHeaderHasTheNameAsAWholeCell(t *testing.T) {
	for _, text := range []string{"", "key\n", "a,monkey,b\n", "a,key figures\n"} {
		if _, found := FindHeader(text, "key"); found {
			t.Errorf("%q has no header", text)
		}
	}
}

func TestAnUnclosedQuoteIsReportedWhereItsRowBegins(t *testing.T) {
	reader, _ := FindHeader("title\nkey,a\n1,\"2\n3,4\n", "key")
	if _, err := reader.Next(); err != nil {
		t.Fatal(err)
	}
	_, err := reader.Next()
	if !errors.Is(err, csv.ErrQuote) || reader.Line() != 3 {
		t.Errorf("got %v on line %d", err, reader.Line())
	}
}

func TestEachSpellingIsReadOnlyIfItIsAccepted(t *testing.T) {
	var usual Spellings
	for _, example := range []struct {
		spellings Spellings
		cell      string
		want      float64
	}{
		{spellings: Spellings{TruthValues: true}, cell: "TRUE", want: 1},
		{spellings: Spellings{TruthValues: true}, cell: "false", want: 0},
		{spellings: Spellings{FortranExponent: true}, cell: "1.5D+01", want: 15},
		{spellings: Spellings{DecimalComma: true}, cell: "0,5", want: 0.5},
		{spellings: Spellings{Percentage: true}, cell: "0.7 %", want: 0.007},
		{spellings: Spellings{TypesetMinus: true}, cell: "−2", want: -2},
		{spellings: Spellings{Hexadecimal: true}, cell: "0x1p-2", want: 0.25},
		{spellings: Spellings{Infinity: true}, cell: "-Inf", want: math.Inf(-1)},
	} {
		got, ok := example.spellings.Parse(example.cell)
		if !ok || got != example.want {
			t.Errorf("%q: got %v, %v", example.cell, got, ok)
		}
		if _, ok := usual.Parse(example.cell); ok {
			t.Errorf("%q was read although its spelling is not accepted", example.cell)
		}
	}
}

var everySpelling = Spellings{
	TruthValues:     true,
	FortranExponent: true,
	DecimalComma:    true,
	Percentage:      true,
	TypesetMinus:    true,
	Hexadecimal:     true,
	Infinity:        true,
}

func TestSomeCellsAreNeverNumbers(t *testing.T) {
	for _, cell := range []string{"", "-", ":", "/", "%", "NaN", "1e999", "1,2,3", "1 2", "12-Dec"} {
		if value, ok := everySpelling.Parse(cell); ok {
			t.Errorf("%q was read as %v", cell, value)
		}
	}
}

func TestEverySpellingOfANumberGivesItsExactValue(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		want := rng.NormFloat64() * math.Pow10(rng.IntN(20)-10)
		plain := strconv.FormatFloat(want, 'e', -1, 64)
		for _, cell := range []string{
			plain,
			strings.Replace(plain, "e", "D", 1),
			strings.Replace(plain, ".", ",", 1),
			strings.Replace(plain, "-", "−", 1),
		} {
			if got, _ := everySpelling.Parse(cell); got != want {
				t.Fatalf("%q: got %v", cell, got)
			}
		}
	}
}

func TestAThousandsSeparatorIsNotTakenForADecimalMark(t *testing.T) {
	for numbers, want := range map[string]string{
		"1 0.5 12.125": "",
		"0,125 12,125": "",
		"1234,567":     "",
		"7 12,125":     `"12,125" may have a decimal comma or a thousands separator`,
		"0,5 1.000":    `"1.000" and "0,5" use different decimal marks`,
		"0.5 7,5":      `"0.5" and "7,5" use different decimal marks`,
	} {
		var marks DecimalMarks
		got := ""
		for number := range strings.FieldsSeq(numbers) {
			if err := marks.Check(number); err != nil {
				got, _, _ = strings.Cut(err.Error(), ";") // the advice follows
				break
			}
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", numbers, got, want)
		}
	}
}
