package analysis

import (
	"bytes"
	"image/png"
	"path/filepath"
	"testing"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/table"
)

func TestStoredFiguresAreThoseOfThisCode(t *testing.T) {
	if testing.Short() {
		t.Skip("it lays out every figure")
	}
	for _, figure := range Figures() {
		if err := Compare(checkout, must(Assemble(checkout, figure))); err != nil {
			t.Errorf("%v; run make plots", err)
		}
	}
}

func TestFigureIsDrawnAgainOnlyWhenItsRowsChange(t *testing.T) {
	if testing.Short() {
		t.Skip("it renders a figure")
	}
	figure, _ := FindFigure("fig6")
	folder := emptyFolder(t)
	copyResult(t, folder, "fig6c")
	copyResult(t, folder, "fig6c_regular")

	// These have the right stamps but other bytes, as if another processor had drawn them.
	var foreign []File
	for _, file := range must(Assemble(checkout, figure)) {
		path := folder.Figure(figure.Name, filepath.Ext(file.Path)[1:])
		foreign = append(foreign, readStamp(file).apply(unstamped(path)))
	}
	save(t, foreign...)

	kept := must(Assemble(folder, figure))
	expectError(t, Compare(folder, kept), "")
	if !bytes.Equal(kept[0].Content, foreign[0].Content) {
		t.Error("a current figure would be written again")
	}

	change{result: "fig6c", column: "recovered", value: "1"}.saveIn(t, folder)
	redrawn := must(Assemble(folder, figure))
	expectError(t, Compare(folder, redrawn), "does not match")
	if _, err := png.Decode(bytes.NewReader(redrawn[0].Content)); err != nil {
		t.Error(err)
	}
}

func TestFigureLeavesItsNameToAUsersResult(t *testing.T) {
	overview, _ := FindFigure("fig_overview")
	if !Drawable(checkout, overview) {
		t.Error("the overview cannot be drawn from the stored results")
	}
	withUsersResult := Draft{Folder: checkout, New: table.Results{"fig_overview": nil}}
	if withUsersResult.Drawable(overview) {
		t.Error("the overview would replace the plot of a result of that name")
	}
	namedAfterItsResult, _ := FindFigure("figS1")
	if !Drawable(checkout, namedAfterItsResult) {
		t.Error("figS1 gives way to its own result")
	}
}

func TestOnlyIntactFilesWithTheSameStampAreCurrent(t *testing.T) {
	d := newDrawing(t)
	var paths []string
	for _, file := range d.files() {
		paths = append(paths, file.Path)
	}
	if files, current := readIfCurrent(paths, d.stamp); !current || len(files) != len(paths) {
		t.Error("fresh files are not current")
	}
	if _, current := readIfCurrent(paths, d.withPicture("another").stamp); current {
		t.Error("files of another picture are current")
	}
	save(t, replaced(d.file("pdf"), "some pixels", "some"))
	if _, current := readIfCurrent(paths, d.stamp); current {
		t.Error("a damaged file is current")
	}
}

func TestViewNameIsTakenOnlyByOtherChoices(t *testing.T) {
	folder := emptyFolder(t)
	result := must(Read(checkout.CSV("fig3c")))
	takeView := func(choices plotblock.Plot, want string) {
		t.Helper()
		name := ViewName(folder, "mine", choices)
		if name != want {
			t.Errorf("%s: got %s, want %s", choices.JSON(), name, want)
		}
		save(t, plotStamp(result, choices).apply(unstamped(folder.Figure(name, "svg"))))
	}
	takeView(plotblock.Plot{X: "n"}, "mine-view")
	takeView(plotblock.Plot{X: "beta"}, "mine-view-2")
	takeView(plotblock.Plot{X: "corruption"}, "mine-view-3")
	takeView(plotblock.Plot{X: "beta"}, "mine-view-2")
}

func TestFigureWithoutItsResultsIsAnError(t *testing.T) {
	fig2, _ := FindFigure("fig2")
	_, err := Assemble(emptyFolder(t), fig2)
	expectError(t, err, "fig2abcd.csv")

	fig4, _ := FindFigure("fig4")
	_, err = fig4.Draw(table.Results{})
	expectError(t, err, "runexp paper fig4")
}
