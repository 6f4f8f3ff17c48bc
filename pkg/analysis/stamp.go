package analysis

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// stamp is kept inside each drawn file, and says what it shows. The bytes of a drawing
// depend on the processor and the release, so files are compared by their stamps.
//
// In a file, a stamp is one line of text in the form of a URL's query:
//
//	acam-stamp body=...&picture=...&result.fig3a=...&subject=fig3;
//
// The body is a digest of the rest of that file, and shows whether the file was changed later.
//
// Stamps are stored, so what their fields digest must not change.
type stamp struct {
	// subject is the name of an assembled figure, or a digest of a plot's rows and choices.
	subject string
	// results holds the digests of the rows behind an assembled figure, by name.
	results map[string]string
	// picture is a digest of what was drawn.
	picture string
}

// The parts of a stamp's text.
const (
	stampStart      = "acam-stamp "
	subjectKey      = "subject"
	pictureKey      = "picture"
	bodyKey         = "body"
	resultKeyPrefix = "result."
)

var stampPattern = regexp.MustCompile(`^` + stampStart + `([\w%.~+=&]+);`)

// figureStamp returns the stamp of an assembled figure or of the web page, as yet without a picture.
func figureStamp(name string, results table.Results) stamp {
	digests := map[string]string{}
	for result, rows := range results {
		digests[result] = rows.Table().Digest()
	}
	return stamp{subject: name, results: digests}
}

// plotStamp returns the stamp of an automatic plot, as yet without a picture.
func plotStamp(result stats.Result, choices plotblock.Plot) stamp {
	return stamp{subject: result.Digest() + choicesDigest(choices)}
}

func choicesDigest(choices plotblock.Plot) string { return digest(choices.JSON()) }

func (s stamp) equals(other stamp) bool {
	return s.subject == other.subject && s.picture == other.picture && maps.Equal(s.results, other.results)
}

// text returns the stamp as it stands in a file whose other content has the given digest.
func (s stamp) text(body string) string {
	fields := url.Values{}
	fields.Set(subjectKey, s.subject)
	fields.Set(pictureKey, s.picture)
	fields.Set(bodyKey, body)
	for name, rowsDigest := range s.results {
		fields.Set(resultKeyPrefix+name, rowsDigest)
	}
	// Hyphens are escaped too, because an XML comment must not hold two in a row.
	query := strings.ReplaceAll(fields.Encode(), "-", "%2D")
	return stampStart + query + ";"
}

// apply returns a freshly made file with the stamp in it.
func (s stamp) apply(file File) File {
	format := formatOf(file)
	wrapped := format.wrap(s.text(digest(file.Content)))
	place := bytes.LastIndex(file.Content, []byte(format.ending))
	stamped := slices.Concat(file.Content[:place], wrapped, file.Content[place:])
	return File{Path: file.Path, Content: stamped}
}

// findStamp returns the text of the stamp in a file and its fields, if the file has one.
func findStamp(file File) (text string, fields url.Values, found bool) {
	start := bytes.LastIndex(file.Content, []byte(stampStart))
	if start < 0 {
		return "", nil, false
	}
	match := stampPattern.FindSubmatch(file.Content[start:])
	if match == nil {
		return "", nil, false
	}
	fields, _ = url.ParseQuery(string(match[1])) // a damaged field is left out, and then matches nothing
	return string(match[0]), fields, true
}

// readStamp returns a file's stamp, or the zero stamp if it has none.
func readStamp(file File) stamp {
	_, fields, found := findStamp(file)
	if !found {
		return stamp{}
	}
	results := map[string]string{}
	for key := range fields {
		if name, isResult := strings.CutPrefix(key, resultKeyPrefix); isResult {
			results[name] = fields.Get(key)
		}
	}
	return stamp{
		subject: fields.Get(subjectKey),
		results: results,
		picture: fields.Get(pictureKey),
	}
}

// isIntact reports whether a file is still as it was written. An early release wrote no stamps,
// so of a file without one it asks only that it is not cut short.
func isIntact(file File) bool {
	format := formatOf(file)
	text, fields, found := findStamp(file)
	if !found {
		return format.looksWhole(file.Content)
	}
	content := withoutCarriageReturns(file.Content)
	wrapped := withoutCarriageReturns(format.wrap(text))
	beforeStamp, afterStamp, _ := bytes.Cut(content, wrapped)
	return fields.Get(bodyKey) == shortHash(beforeStamp, afterStamp)
}

// digest identifies some content, whatever its line ends.
func digest(content []byte) string { return shortHash(withoutCarriageReturns(content)) }

// withoutCarriageReturns is applied to all that is hashed, because git may change the line ends of
// any file that it takes for text. It copies the content only if it must.
func withoutCarriageReturns(content []byte) []byte {
	carriageReturn := []byte("\r")
	if !bytes.Contains(content, carriageReturn) {
		return content
	}
	return bytes.ReplaceAll(content, carriageReturn, nil)
}

// shortHash returns the start of the SHA-256 of some parts, taken end to end.
func shortHash(parts ...[]byte) string {
	const keptBytes = 8

	hash := sha256.New()
	for _, part := range parts {
		hash.Write(part)
	}
	return hex.EncodeToString(hash.Sum(nil)[:keptBytes])
}
