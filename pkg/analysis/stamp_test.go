package analysis

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"
)

var sampleStamp = stamp{
	subject: "my--figure",
	results: map[string]string{"a result": "0123", "other": "4567"},
	picture: "89ab",
}

// unstamped returns a stand-in for a drawing, with the beginning and the ending of its format.
func unstamped(path string) File {
	format := formatOf(File{Path: path})
	return textFile(path, format.beginning+"\nsome pixels\n"+format.ending)
}

// replaced returns a copy of a file with some text in it replaced.
func replaced(file File, old, replacement string) File {
	return textFile(file.Path, strings.ReplaceAll(string(file.Content), old, replacement))
}

// Released figures hold stamps, so their text must not change.
func TestStampHasAFixedText(t *testing.T) {
	stamped := sampleStamp.apply(textFile("figure.svg", "<?xml?>\r\n</svg>"))
	const want = "<?xml?>\r\n<!-- acam-stamp body=fbd182d1a3407859&picture=89ab" +
		"&result.a+result=0123&result.other=4567&subject=my%2D%2Dfigure; -->\n</svg>"
	if got := string(stamped.Content); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStampIsReadBackFromEveryFormat(t *testing.T) {
	for extension := range formatsByExtension {
		file := sampleStamp.apply(unstamped("figure" + extension))
		if got := readStamp(file); !got.equals(sampleStamp) {
			t.Errorf("%s: got %+v", extension, got)
		}
		if !isIntact(file) {
			t.Errorf("%s: a fresh file is not intact", extension)
		}
		if !isIntact(replaced(file, "\n", "\r\n")) {
			t.Errorf("%s: other line ends count as a change", extension)
		}
		if isIntact(replaced(file, "some pixels", "other pixels")) {
			t.Errorf("%s: a change before the stamp went unnoticed", extension)
		}
		if isIntact(textFile(file.Path, string(file.Content)+"more")) {
			t.Errorf("%s: a change after the stamp went unnoticed", extension)
		}
	}
}

func TestFileWithoutAStampIsIntactUnlessCutShort(t *testing.T) {
	file := unstamped("figure.svg")
	if !readStamp(file).equals(stamp{}) || !isIntact(file) {
		t.Error("a whole file must be intact, with the zero stamp")
	}
	if isIntact(replaced(file, "</svg>", "")) {
		t.Error("a file without its ending is intact")
	}
}

func TestStampedPNGStillDecodes(t *testing.T) {
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, image.NewGray(image.Rect(0, 0, 2, 2))); err != nil {
		t.Fatal(err)
	}
	stamped := sampleStamp.apply(File{Path: "figure.png", Content: encoded.Bytes()})
	if _, err := png.Decode(bytes.NewReader(stamped.Content)); err != nil {
		t.Error(err)
	}
}
