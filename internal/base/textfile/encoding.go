package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode converts UTF-8, UTF-16, UTF-32 or a legacy code page to UTF-8 with
// "\n" line ends. Everything that carries meaning in our formats is ASCII, so
// reading an unknown code page as Windows-1252 can garble only free text.
func Decode(data []byte) (string, error) {
	return detectEncoding(data).decode(data)
}

// Garbled explains that some text from a file with a guessed encoding may be wrong. It returns
// "" if the text is ASCII.
func Garbled(text string) string {
	isASCII := utf8.RuneCountInString(text) == len(text)
	if isASCII {
		return ""
	}
	cause := "the file's encoding is not UTF-8, and without a byte-order mark such a file is read as Windows-1252"
	if strings.ContainsRune(text, utf8.RuneError) {
		cause = "the file has bytes that are not valid UTF-8, which were replaced by \ufffd"
	}
	return fmt.Sprintf("%s; if %.60q is not what you typed, save the file as UTF-8", cause, text)
}

// detected is what the bytes of a text tell about its encoding.
type detected struct {
	encoding encoding.Encoding // nil for plain UTF-8, which needs no conversion
	guessed  bool              // characters beyond ASCII may come out wrong
}

// The byte-order marks, with which a text may begin to announce its encoding.
const (
	markUTF8              = "\xef\xbb\xbf"
	markUTF16LittleEndian = "\xff\xfe"
	markUTF16BigEndian    = "\xfe\xff"
	markUTF32LittleEndian = "\xff\xfe\x00\x00"
	markUTF32BigEndian    = "\x00\x00\xfe\xff"
)

func detectEncoding(data []byte) detected {
	startsWith := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case startsWith(markUTF32LittleEndian): // first, because it starts like the mark of UTF-16
		return detected{encoding: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}
	case startsWith(markUTF32BigEndian):
		return detected{encoding: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}
	case startsWith(markUTF16LittleEndian), looksLittleEndianUTF16(data):
		return detected{encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	case startsWith(markUTF16BigEndian), looksBigEndianUTF16(data):
		return detected{encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	case utf8.Valid(data):
		return detected{}
	case startsWith(markUTF8):
		// This conversion replaces the invalid bytes.
		return detected{encoding: unicode.UTF8, guessed: true}
	default:
		return detected{encoding: charmap.Windows1252, guessed: true}
	}
}

// looksLittleEndianUTF16 recognises a text without a mark by its first two characters: in UTF-16,
// every other byte of ASCII is zero.
func looksLittleEndianUTF16(data []byte) bool {
	return len(data) >= 4 && data[0] != 0 && data[1] == 0 && data[3] == 0
}

// looksBigEndianUTF16 is looksLittleEndianUTF16 for the other byte order.
func looksBigEndianUTF16(data []byte) bool {
	return len(data) >= 4 && data[0] == 0 && data[1] != 0 && data[2] == 0
}

// dosEndOfFile is the character with which old programs end a text.
const dosEndOfFile = "\x1a"

// invisibleDifferences removes what makes texts differ that look the same.
var invisibleDifferences = strings.NewReplacer(
	"\r\r\n", "\n", // a line end that was converted for Windows twice
	"\r\n", "\n",
	"\r", "\n",
	"\u00a0", " ", // no-break space
	"\u202f", " ", // narrow no-break space
	"\ufeff", "", // byte-order mark
	"\u200b", "", // zero-width space
)

// mayHaveInvisibleDifferences looks for their first bytes, which is many times faster than replacing.
func mayHaveInvisibleDifferences(data []byte) bool {
	firstBytes := []byte{'\r', 0xc2, 0xe2, 0xef}
	return slices.ContainsFunc(firstBytes, func(first byte) bool { return bytes.IndexByte(data, first) >= 0 })
}

// maxConvertedBytes bounds a text that is not UTF-8, because its conversion needs several copies.
const maxConvertedBytes = 256 * mebibyte

func (d detected) decode(data []byte) (string, error) {
	if d.encoding != nil {
		if len(data) > maxConvertedBytes {
			return "", fmt.Errorf("the file is not UTF-8 text, and the limit for other encodings is %d MiB",
				maxConvertedBytes/mebibyte)
		}
		converted, err := d.encoding.NewDecoder().Bytes(data)
		if err != nil {
			return "", fmt.Errorf("cannot decode the text: %w", err)
		}
		data = converted
	}
	data = bytes.TrimRight(data, dosEndOfFile)
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is a binary file, not text; " +
			"if it is an archive, a workbook or a .mat file, unpack it or save it as text")
	}

	if !mayHaveInvisibleDifferences(data) {
		return string(data), nil
	}
	// The view spares a large file one copy. It is only read, and not kept.
	view := unsafe.String(unsafe.SliceData(data), len(data))
	var text strings.Builder
	text.Grow(len(view))
	_, _ = invisibleDifferences.WriteString(&text, view) // a Builder never fails
	return text.String(), nil
}
