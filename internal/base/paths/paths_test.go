package paths

import (
	"os"
	"path/filepath"
	"testing"
)

func TestJoinTidiesOnlyAPathThatNeverGoesUp(t *testing.T) {
	for _, example := range []struct {
		parts []string
		want  string
	}{
		{parts: nil, want: "."},
		{parts: []string{"", "a", ".", "b"}, want: "a/b"},
		{parts: []string{"a//b/", "./c"}, want: "a/b/c"},
		{parts: []string{"a..b/", "c"}, want: "a..b/c"},
		{parts: []string{"link", "..", "b"}, want: "link/../b"},
		{parts: []string{"/link/..", "b"}, want: "/link/../b"},
		{parts: []string{".", "", "../b"}, want: "../b"},
	} {
		if got := filepath.ToSlash(Join(example.parts...)); got != example.want {
			t.Errorf("%q: got %s, want %s", example.parts, got, example.want)
		}
	}
}

func TestDirKeepsTheWayUp(t *testing.T) {
	for path, want := range map[string]string{
		"file":         ".",
		"/file":        "/",
		"a/./b/file":   "a/b",
		"a/b/":         "a/b",
		"../file":      "..",
		"link/../file": "link/..",
	} {
		if got := filepath.ToSlash(Dir(path)); got != want {
			t.Errorf("%s: got %s, want %s", path, got, want)
		}
	}
}

// enterFolderWithLink makes the working folder a new one, in which link/../file is real/file.
func enterFolderWithLink(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.MkdirAll("real/inner", 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile("real/file", nil, 0o666); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink("real/inner", "link"); err != nil {
		t.Skip("this system makes no symbolic links:", err)
	}
}

func TestAFileIsFoundBehindASymbolicLink(t *testing.T) {
	enterFolderWithLink(t)
	for _, path := range []string{
		Join("link", "..", "file"),
		Join(Dir("link/../neighbour"), "file"),
	} {
		if _, err := os.Stat(path); err != nil {
			t.Error(err)
		}
	}
}

func TestAbsNamesTheSameFileFromAnotherFolder(t *testing.T) {
	enterFolderWithLink(t)
	absolute, err := Abs("link/../file")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if _, err := os.Stat(absolute); err != nil {
		t.Error(err)
	}
	again, err := Abs(absolute)
	if err != nil || again != absolute {
		t.Errorf("%s became %s, %v", absolute, again, err)
	}
}
