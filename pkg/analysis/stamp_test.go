package analysis

import (
	"bytes"
	"cmp"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/table"
)

func TestStoredFiguresAreThoseOfThisCode(t *testing.T) {
	for _, figure := range Figures() {
		if err := Compare(checkout, must(Assemble(checkout, figure))); err != nil {
			t.Errorf("%v; run make plots", err)
		}
	}
}

func TestOnlyADrawingOfOtherRowsOrADamagedFileIsStale(t *testing.T) {
	figure, _ := FindFigure("fig6")
	fresh := must(Assemble(checkout, figure))
	if _, err := png.Decode(bytes.NewReader(fresh[0].Content)); err != nil {
		t.Fatal(err)
	}
	// restamped stands for files that another processor or release has drawn.
	restamped := func(picture string) (files []File) {
		for _, file := range fresh {
			s, _ := readStamp(file)
			s.picture = cmp.Or(picture, s.picture)
			c := containers[filepath.Ext(file.Path)]
			files = append(files, s.apply(File{file.Path, []byte(c.starts + " other pixels " + c.before)}))
		}
		return files
	}
	damaged := slices.Clone(fresh)
	damaged[1].Content = bytes.Replace(fresh[1].Content, []byte("Hebbian"), []byte("Hebb"), 1)
	for _, c := range []struct {
		files           []File
		recovered, want string
	}{
		{restamped(""), "", "<nil>"},
		{restamped("another"), "", "drawn by another release"},
		{restamped("another"), "1", "does not match"},
		{fresh, "1", "does not match"},
		{damaged, "", "fig6.svg: changed since it was drawn"},
		{[]File{fresh[0], {fresh[1].Path, []byte("<?xml </svg>")}, fresh[2]}, "", "not of one drawing"},
		{fresh[:2], "", "fig6.pdf: missing"},
	} {
		folder := edited(t, "fig6c", func(row table.Row, column string) string {
			return cmp.Or(map[string]string{"recovered": c.recovered}[column], row.Text(column))
		})
		if err := Save([]File{{folder.CSV("fig6c_regular"), must(os.ReadFile(checkout.CSV("fig6c_regular")))}}); err != nil {
			t.Fatal(err)
		}
		for _, file := range c.files {
			if err := Save([]File{{folder.Figure("fig6", filepath.Ext(file.Path)[1:]), file.Content}}); err != nil {
				t.Fatal(err)
			}
		}
		again := must(Assemble(folder, figure))
		if got := fmt.Sprint(Compare(folder, again)); !strings.Contains(got, c.want) {
			t.Errorf("got %s, want %s", got, c.want)
		}
		if kept := bytes.Equal(again[0].Content, c.files[0].Content); c.want == "<nil>" && !kept {
			t.Error("a current figure would be written again")
		}
	}
}
