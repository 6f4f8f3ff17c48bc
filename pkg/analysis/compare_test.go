package analysis

import (
	"errors"
	"os"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
)

// drawing is a stand-in for an assembled figure, which is stored in a folder with its one result.
type drawing struct {
	folder store.Folder
	stamp  stamp
}

func newDrawing(t *testing.T) drawing {
	folder := emptyFolder(t)
	saveResult(t, folder, "result", "n,instance,trials,recovered\n100,0,10,5\n")
	results := must(load(folder, []string{"result"}))
	d := drawing{folder: folder, stamp: figureStamp("figure", results)}
	d.stamp.picture = "picture"
	save(t, d.files()...)
	return d
}

func (d drawing) file(format string) File {
	return d.stamp.apply(unstamped(d.folder.Figure("figure", format)))
}

func (d drawing) files() []File {
	var files []File
	for _, format := range chart.Formats {
		files = append(files, d.file(format))
	}
	return files
}

func (d drawing) withPicture(picture string) drawing {
	d.stamp.picture = picture
	return d
}

func (d drawing) changeResult(t *testing.T) {
	save(t, textFile(d.folder.CSV("result"), "n,instance,trials,recovered\n100,0,10,6\n"))
}

func TestCompareSaysHowStoredFilesDiffer(t *testing.T) {
	cases := []struct {
		name   string
		meddle func(*testing.T, drawing)
		want   string
	}{
		{
			name:   "nothing changed",
			meddle: func(*testing.T, drawing) {},
		},
		{
			name:   "a changed result",
			meddle: func(t *testing.T, d drawing) { d.changeResult(t) },
			want:   "figure.png: does not match",
		},
		{
			name:   "another picture",
			meddle: func(t *testing.T, d drawing) { save(t, d.withPicture("another").files()...) },
			want:   "drawn by another release",
		},
		{
			name: "another picture, of a changed result",
			meddle: func(t *testing.T, d drawing) {
				save(t, d.withPicture("another").files()...)
				d.changeResult(t)
			},
			want: "figure.png: does not match",
		},
		{
			name: "another subject",
			meddle: func(t *testing.T, d drawing) {
				d.stamp.subject = "another"
				save(t, d.files()...)
			},
			want: "figure.png: does not match its result or its plot block",
		},
		{
			name:   "a damaged file",
			meddle: func(t *testing.T, d drawing) { save(t, replaced(d.file("svg"), "some pixels", "some")) },
			want:   "figure.svg: changed since it was drawn",
		},
		{
			name:   "one file without a stamp",
			meddle: func(t *testing.T, d drawing) { save(t, unstamped(d.file("svg").Path)) },
			want:   "not of one drawing",
		},
		{
			name: "one file of other rows",
			meddle: func(t *testing.T, d drawing) {
				d.stamp.results = map[string]string{"result": "other"}
				save(t, d.file("pdf"))
			},
			want: "not of one drawing",
		},
		{
			name:   "a missing file",
			meddle: func(t *testing.T, d drawing) { expectError(t, os.Remove(d.file("pdf").Path), "") },
			want:   "figure.pdf: missing",
		},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			d := newDrawing(t)
			c.meddle(t, d)
			expectError(t, Compare(d.folder, d.files()), c.want)
		})
	}
}

func TestFilesWithoutStampsAreOfAnotherRelease(t *testing.T) {
	d := newDrawing(t)
	for _, file := range d.files() {
		save(t, unstamped(file.Path))
	}
	if err := Compare(d.folder, d.files()); !errors.Is(err, ErrOtherRelease) {
		t.Errorf("got %v", err)
	}
}
