package table

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func written(t *testing.T, lines ...[]string) string {
	t.Helper()
	var text strings.Builder
	out := NewWriter(&text)
	for _, cells := range lines {
		if err := out.Write(cells); err != nil {
			t.Fatal(err)
		}
	}
	out.Flush()
	return text.String()
}

func TestWriterQuotesWhatAnySpreadsheetWouldSplit(t *testing.T) {
	got := written(t, []string{"a;=2+2", "a\t=1", "a,=1", `a"b`, " a", "a\nb", "fill(2 3)", "", "-1"})
	const want = "\"a;=2+2\",\"a\t=1\",\"a,=1\",\"a\"\"b\",\" a\",\"a\nb\",fill(2 3),,-1\n"
	if got != want {
		t.Errorf("got %q", got)
	}
}

func TestWriterReportsAFailedFlush(t *testing.T) {
	reader, closed := io.Pipe()
	_ = reader.Close()
	out := NewWriter(closed)
	_ = out.Write([]string{"a"})
	out.Flush()
	if !errors.Is(out.Error(), io.ErrClosedPipe) {
		t.Errorf("got the error %v", out.Error())
	}
}

func TestLabelsComeBackAsTheyWereWritten(t *testing.T) {
	labels := []string{"ab", "a\u200bb", "\u200b", "\ufeffa", "a\u00a0b", "a;=2+2", `"a"`, "007", "1e3", "1,5", "4%"}
	lines := [][]string{{"label", "instance"}}
	for _, label := range labels {
		lines = append(lines, []string{label, "0"})
	}
	text := written(t, lines...)
	path := filepath.Join(t.TempDir(), "a.csv")
	for _, saved := range []string{text, "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n")} {
		if err := os.WriteFile(path, []byte(saved), 0o644); err != nil {
			t.Fatal(err)
		}
		table, err := Read(path)
		if err != nil {
			t.Fatal(err)
		}
		if got := table.Values("label"); !slices.Equal(got, labels) {
			t.Errorf("got %q", got)
		}
	}
}

func TestPercentageKeepsItsExponent(t *testing.T) {
	for _, cell := range []string{"4.0E+00%", "40e-1 %", "0,4E1%"} {
		table := mustParse(t, "corruption;instance\n"+cell+";0\n")
		if got := table.Values("corruption")[0]; got != "0.04" {
			t.Errorf("%s was read as %s", cell, got)
		}
	}
}
