// Package textfile reads text as editors, Windows and spreadsheets save it.
// Every file that a user supplies is decoded here.
package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Read returns the decoded text of a file of at most limit bytes.
func Read(path string, limit int64) (string, error) {
	text, _, err := ReadGuessing(path, limit)
	return text, err
}

// ReadGuessing is Read for a file with free text. It also reports whether the file is in no
// Unicode encoding, so that its characters beyond ASCII are a guess.
func ReadGuessing(path string, limit int64) (text string, guessed bool, err error) {
	data, err := Bytes(path, limit)
	if err != nil {
		return "", false, err
	}
	if text, err = Decode(data); err != nil {
		return "", false, fmt.Errorf("%s: %w", path, err)
	}
	enc := detect(data)
	return text, enc == charmap.Windows1252 || enc == unicode.UTF8 && !utf8.Valid(data), nil
}

// Garbled explains that some text from a file with a guessed encoding may be wrong. It returns
// "" if the text is ASCII.
func Garbled(text string) string {
	if utf8.RuneCountInString(text) == len(text) {
		return ""
	}
	return fmt.Sprintf("the file's encoding is not UTF-8, so it was read as Windows-1252; if %.60q is not what you typed, save the file as UTF-8", text)
}

// Bytes returns the content of a file, unpacked if it is gzipped, of at most limit bytes.
func Bytes(path string, limit int64) ([]byte, error) {
	data, err := read(path, limit)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}

func read(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() > limit {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", limit>>20)
	}
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err == nil && bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		var unpacked io.Reader
		if unpacked, err = gzip.NewReader(bytes.NewReader(data)); err == nil {
			data, err = io.ReadAll(io.LimitReader(unpacked, limit+1))
		}
		if err != nil {
			return nil, fmt.Errorf("the gzip file is damaged: %w", err)
		}
	}
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("the content is larger than the limit of %d MiB", limit>>20)
	}
	return data, err
}

var tidy = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n",
	"\u00a0", " ", "\u202f", " ", // no-break spaces
	"\ufeff", "", "\u200b", "", // byte-order marks and zero-width spaces
)

// Decode converts UTF-8, UTF-16, UTF-32 or a legacy code page to UTF-8 with
// "\n" line ends. Everything that carries meaning in our formats is ASCII, so
// reading an unknown code page as Windows-1252 can garble only free text.
func Decode(data []byte) (string, error) {
	if enc := detect(data); enc != nil {
		decoded, err := enc.NewDecoder().Bytes(data)
		if err != nil {
			return "", fmt.Errorf("cannot decode the text: %w", err)
		}
		data = decoded
	}
	data = bytes.TrimRight(data, "\x1a") // the DOS end-of-file mark
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is a binary file, not text; if it is an archive (.zip, .npz), a workbook or a .mat file, unpack it or save it as text")
	}
	return tidy.Replace(string(data)), nil
}

// detect returns the encoding of data, or nil for UTF-8.
func detect(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	wide := len(data) >= 4
	switch {
	case starts("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case starts("\xff\xfe"), wide && data[0] != 0 && data[1] == 0 && data[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case starts("\xfe\xff"), wide && data[0] == 0 && data[1] != 0 && data[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case starts("\xef\xbb\xbf"):
		return unicode.UTF8 // replaces any invalid bytes
	case !utf8.Valid(data):
		return charmap.Windows1252
	}
	return nil
}
