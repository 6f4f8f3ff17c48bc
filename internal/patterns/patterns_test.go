package patterns

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"image"
	"image/png"
	"os"
	"slices"
	"strings"
	"testing"
)

func picture(width int, grey ...byte) string {
	var out bytes.Buffer
	_ = png.Encode(&out, &image.Gray{Pix: grey, Stride: width, Rect: image.Rect(0, 0, width, len(grey)/width)})
	return out.String()
}

// read writes pairs of a name and a content, and reads the folder if the first is an image.
func read(t *testing.T, onFrom float64, files ...string) (*Set, error) {
	t.Chdir(t.TempDir())
	for file := range slices.Chunk(files, 2) {
		if err := os.WriteFile(file[0], []byte(file[1]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if strings.HasSuffix(files[0], ".png") {
		return Read(".", 3, onFrom)
	}
	return Read(files[0], 3, onFrom)
}

const idx = "\x00\x00\x08\x03\x00\x00\x00\x02\x00\x00\x00\x02\x00\x00\x00\x02" + "\xff\x00\x80\x7f" + "\x00\x00\xc8\xff"

func TestEveryFormatGivesTheSamePatterns(t *testing.T) {
	var zipped bytes.Buffer
	writer := gzip.NewWriter(&zipped)
	_, _ = writer.Write([]byte(idx))
	_ = writer.Close()
	header := fmt.Sprintf("%-117s\n", "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 2, 2), }")
	hashes := map[string]bool{}
	for _, files := range [][]string{
		{"a", idx}, {"a.gz", zipped.String()}, {"a.npy", "\x93NUMPY\x01\x00\x76\x00" + header + idx[16:]}, {"a.csv", "a,b,c,d\n255,0,128,127\n0,0,200,255\n"},
		{"b.png", picture(2, 0, 0, 200, 255), "A.PNG", picture(2, 255, 0, 128, 127), "._A.png", "junk", "notes.txt", "junk"},
		{"bits", "1 0 1 0\n0 0 1 1\n"}, {"signs", "1 -1 1 -1\n-1 -1 1 1\n"}, {"grey", "1 0 .5 .49\n0 0 .8 1\n"},
	} {
		s, err := read(t, -1, files...)
		if err != nil || fmt.Sprint(s.Patterns) != "[1010 0011]" {
			t.Fatalf("%s: got %+v and %v", files[0], s, err)
		}
		hashes[s.Hash] = true
	}
	if len(hashes) != 4 {
		t.Errorf("four sets of numbers have %d hashes", len(hashes))
	}
	if s, err := read(t, 201, "a", idx); err != nil || fmt.Sprint(s.Patterns, s.Width) != "[1000 0001] 2" {
		t.Errorf("got %+v and %v", s, err)
	}
}

func TestMistakesAreNamedWithTheirPlace(t *testing.T) {
	for want, files := range map[string][]string{
		"a:3: this pattern has 2 values, but the first has 3":         {"a", "1 0 1\n\n1 0\n"},
		`a:2: "x" in column 2`:                                        {"a", "1 0 1\n1 x 0\n"},
		"a:3: with bits on from 128, this pattern is the same as a:1": {"a", "255 0\n0 255\n200 9\n"},
		"a: there is no row":                                          {"a", "# nothing\n"},
		"with commas or spaces":                                       {"a", "0101\n1100\n"},
		"from 0 to 999; say with":                                     {"a", "0 999\n"},
		"all bits are alike":                                          {"a", "0 16\n16 0\n"},
		"takes 8 bytes, but the file":                                 {"a", idx[:20]},
		"ends within its header":                                      {"a", idx[:9]},
		"one of labels has no patterns":                               {"a", "\x00\x00\x08\x01\x00\x00\x00\x01\x07"},
		"name the folder":                                             {"a", picture(1, 0, 255)},
		"b.png: this image is 2 × 1":                                  {"a.png", picture(1, 0, 255), "b.png", picture(2, 0, 255)},
		"b.png: png: invalid":                                         {"a.png", picture(1, 0, 255), "b.png", "not an image"},
	} {
		s, err := read(t, -1, files...)
		if err == nil {
			err = s.Distinct(len(s.Patterns))
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(idx)
	f.Add("1 0\n0 1\n")
	f.Fuzz(func(t *testing.T, content string) {
		if s, err := read(t, -1, "a", content); err == nil && s.Patterns[0].Len() != s.Patterns[len(s.Patterns)-1].Len() {
			t.Error("the patterns differ in length")
		}
	})
}
