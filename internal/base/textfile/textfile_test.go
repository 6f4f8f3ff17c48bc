package textfile

import (
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	const text = "# café\nn: 5\n"
	for _, enc := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			data, _ := enc.NewEncoder().Bytes([]byte(strings.ReplaceAll(text, "\n", end)))
			if got, err := Decode(data); got != text {
				t.Errorf("%v with %q: got %q, %v", enc, end, got, err)
			}
		}
	}
}

func TestReadRefusesWhatIsNotModestText(t *testing.T) {
	path := filepath.Join(t.TempDir(), "input")
	for content, want := range map[string]string{
		"PK\x03\x04\x00\x00\x00": "binary file", packed("x")[:15]: "gzip file is damaged", packed(strings.Repeat("x", 1<<20+1)): "limit of 1 MiB",
		strings.Repeat("x", 1<<20+1): "limit of 1 MiB",
	} {
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := Read(path, 1<<20); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), path) {
			t.Errorf("got %v, want the file's name and %q", err, want)
		}
	}
}

func packed(text string) string {
	var out strings.Builder
	w := gzip.NewWriter(&out)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

func TestGzipIsUnpackedAndAGuessIsReported(t *testing.T) {
	path := filepath.Join(t.TempDir(), "input")
	for content, want := range map[string]bool{packed("café"): false, packed("caf\xe9"): true, "\xff\xfec\x00a\x00f\x00\xe9\x00": false} {
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		if text, guessed, err := ReadGuessing(path, 100); text != "café" || guessed != want {
			t.Errorf("%q: got %q, guessed %v, %v", content, text, guessed, err)
		}
	}
}
