package textfile

import (
	"compress/gzip"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// fileWith returns the path of a new file.
func fileWith(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "input")
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func gzipped(text string) string {
	var packed strings.Builder
	writer := gzip.NewWriter(&packed)
	_, _ = writer.Write([]byte(text)) // a Builder never fails
	_ = writer.Close()
	return packed.String()
}

func TestReadRefusesWhatIsNotModestText(t *testing.T) {
	tooLong := strings.Repeat("x", mebibyte+1)
	for want, content := range map[string]string{
		"this is a binary file":                         "PK\x03\x04\x00\x00\x00",
		"the gzip file is damaged":                      gzipped("x")[:15],
		"the file is larger than the limit of 1 MiB":    tooLong,
		"the content is larger than the limit of 1 MiB": gzipped(tooLong),
	} {
		path := fileWith(t, content)
		_, err := Read(path, mebibyte)
		if err == nil || !strings.HasPrefix(err.Error(), path+": "+want) {
			t.Errorf("got %v, want the file's name and %q", err, want)
		}
	}
}

func TestAFileMayReachTheLimit(t *testing.T) {
	const limit = 100
	want := strings.Repeat("x", limit)
	for _, content := range []string{want, gzipped(want)} {
		if got, err := Read(fileWith(t, content), limit); got != want {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestAMissingFileIsNamedOnce(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing")
	_, err := Read(path, mebibyte)
	if err == nil || strings.Count(err.Error(), path) != 1 {
		t.Errorf("got %v", err)
	}
}

func TestGzipIsUnpackedAndAGuessIsReported(t *testing.T) {
	for content, wantGuessed := range map[string]bool{
		gzipped("café"):                   false,
		gzipped("caf\xe9"):                true,
		"\xef\xbb\xbfcafé":                false,
		"\xff\xfec\x00a\x00f\x00\xe9\x00": false,
	} {
		text, guessed, err := ReadGuessing(fileWith(t, content), mebibyte)
		if text != "café" || guessed != wantGuessed {
			t.Errorf("%q: got %q, guessed %v, %v", content, text, guessed, err)
		}
	}
}

func TestAGzipFilePastTheLimitIsRefusedWithoutBeingKept(t *testing.T) {
	const limit = 4 * mebibyte
	path := fileWith(t, gzipped(strings.Repeat("x", limit+1)))
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := Bytes(path, limit)
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; err == nil || allocated > mebibyte {
		t.Errorf("allocated %d bytes, and got %v", allocated, err)
	}
}

func TestAPipeMayReachTheLimitButNotPassIt(t *testing.T) {
	want := strings.Repeat("x", mebibyte+5)
	if got, err := readStream(mebibyte+5, strings.NewReader(want)); string(got) != want {
		t.Errorf("got %d bytes, %v", len(got), err)
	}
	if _, err := readStream(mebibyte+4, strings.NewReader(want)); err == nil {
		t.Error("a byte too many was accepted")
	}
}
