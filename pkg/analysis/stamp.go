package analysis

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// stamp is kept inside each drawn file, and says what it shows. The bytes of a drawing
// depend on the processor and the release, so files are compared by their stamps.
//
// Stamps are stored, so what their fields digest must not change.
type stamp struct {
	// subject is the name of an assembled figure, or a digest of a plot's rows and choices.
	subject string
	// results holds the digests of the rows behind an assembled figure, by name.
	results map[string]string
	picture string // a digest of what was drawn
	body    string // a digest of the rest of the file
}

func digest(content []byte) string {
	// Git may change the line ends of any file that it takes for text.
	sum := sha256.Sum256(bytes.ReplaceAll(content, []byte("\r"), nil))
	return fmt.Sprintf("%x", sum[:8])
}

func stampOf(subject string, results table.Results) stamp {
	s := stamp{subject: subject, results: map[string]string{}}
	for name, rows := range results {
		s.results[name] = rows.Table().Digest()
	}
	return s
}

func (s stamp) String() string {
	values := url.Values{"subject": {s.subject}, "picture": {s.picture}, "body": {s.body}}
	for name, rows := range s.results {
		values.Set("result."+name, rows)
	}
	return "acam-stamp " + strings.ReplaceAll(values.Encode(), "-", "%2D") + ";"
}

var stampText = regexp.MustCompile(`acam-stamp ([\w%.~+=&]+);`)

// container says how a format holds a stamp: wrapped, before the last of some bytes.
type container struct {
	starts, before string
	wrap           func(text string) []byte
}

func comment(text string) []byte { return []byte("<!-- " + text + " -->\n") }

var containers = map[string]container{
	".svg":  {"<?xml", "</svg>", comment},
	".html": {"<!DOCTYPE", "</html>", comment},
	".pdf":  {"%PDF", "startxref", func(text string) []byte { return []byte("% " + text + "\n") }},
	".png": {"\x89PNG", "\x00\x00\x00\x00IEND", func(text string) []byte {
		chunk := []byte("tEXtComment\x00" + text)
		return binary.BigEndian.AppendUint32(append(binary.BigEndian.AppendUint32(nil, uint32(len(chunk)-4)), chunk...), crc32.ChecksumIEEE(chunk))
	}},
}

// apply returns a freshly made file with the stamp in it.
func (s stamp) apply(file File) File {
	c := containers[filepath.Ext(file.Path)]
	s.body = digest(file.Content)
	return File{file.Path, slices.Insert(file.Content, bytes.LastIndex(file.Content, []byte(c.before)), c.wrap(s.String())...)}
}

// readStamp returns a file's stamp without its body, which is the zero stamp if it has none,
// and whether the file is still as it was written.
func readStamp(file File) (s stamp, intact bool) {
	c, match := containers[filepath.Ext(file.Path)], stampText.FindSubmatch(file.Content[max(0, bytes.LastIndex(file.Content, []byte("acam-stamp "))):])
	if match == nil {
		return s, bytes.HasPrefix(file.Content, []byte(c.starts)) && bytes.Contains(file.Content, []byte(c.before))
	}
	values, _ := url.ParseQuery(string(match[1])) // what is damaged then matches nothing
	s = stamp{subject: values.Get("subject"), picture: values.Get("picture"), results: map[string]string{}}
	for key := range values {
		if name, ok := strings.CutPrefix(key, "result."); ok {
			s.results[name] = values.Get(key)
		}
	}
	plain := func(content []byte) []byte { return bytes.ReplaceAll(content, []byte("\r"), nil) }
	return s, values.Get("body") == digest(bytes.Replace(plain(file.Content), plain(c.wrap(string(match[0]))), nil, 1))
}

// current returns the files at some paths if all are intact and have this stamp, or else nil.
func (s stamp) current(paths ...string) []File {
	var files []File
	for _, path := range paths {
		content, _ := os.ReadFile(path) // a missing file has no stamp
		files = append(files, File{path, content})
		if stored, intact := readStamp(File{path, content}); !intact || stored.String() != s.String() {
			return nil
		}
	}
	return files
}

// ErrOtherRelease says that stored files are sound as far as can be told, but that this
// release draws them differently.
var ErrOtherRelease = errors.New("drawn by another release")

// Compare explains how the stored files of one drawing differ from its fresh ones, or
// returns nil if they do not.
func Compare(folder store.Folder, fresh []File) error {
	want, _ := readStamp(fresh[0])
	var stamps []stamp
	for _, file := range fresh {
		content, err := os.ReadFile(file.Path)
		s, intact := readStamp(File{file.Path, content})
		switch stamps = append(stamps, s); {
		case err != nil:
			return fmt.Errorf("%s: missing", file.Path)
		case !intact:
			return fmt.Errorf("%s: changed since it was drawn", file.Path)
		case s.subject != "" && s.subject != want.subject:
			return fmt.Errorf("%s: does not match its result or its plot block", file.Path)
		case s.String() != stamps[0].String():
			return fmt.Errorf("%s and %s: they are not of one drawing", fresh[0].Path, file.Path)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(stamps[0].results)) {
		if data, err := measured.Read(folder.CSV(name)); err != nil || data.Digest() != stamps[0].results[name] {
			return fmt.Errorf("%s: does not match %s", fresh[0].Path, folder.CSV(name))
		}
	}
	if stamps[0].picture != want.picture {
		return fmt.Errorf("%s: %w", fresh[0].Path, ErrOtherRelease)
	}
	return nil
}
