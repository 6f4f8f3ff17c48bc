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
)

const (
	mebibyte  = 1 << 20
	gzipMagic = "\x1f\x8b"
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
	source := detectEncoding(data)
	text, err = source.decode(data)
	if err != nil {
		return "", false, fmt.Errorf("%s: %w", path, err)
	}
	return text, source.guessed, nil
}

// Bytes returns the content of a file, unpacked if it is gzipped, of at most limit bytes.
// An error begins with the path, and errors.Unwrap gives it without.
func Bytes(path string, limit int64) ([]byte, error) {
	data, err := readUnpacked(path, limit)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}

func readUnpacked(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() > limit {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", limit/mebibyte)
	}

	// A pipe or a packed file does not tell its size beforehand.
	data, err := readJustPast(limit, file)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte(gzipMagic)) {
		data, err = unpack(data, limit)
		if err != nil {
			return nil, fmt.Errorf("the gzip file is damaged: %w", err)
		}
	}
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("the content is larger than the limit of %d MiB", limit/mebibyte)
	}
	return data, nil
}

func unpack(packed []byte, limit int64) ([]byte, error) {
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	return readJustPast(limit, reader)
}

// readJustPast reads at most one byte more than a limit, which is enough to show that it is passed.
func readJustPast(limit int64, reader io.Reader) ([]byte, error) {
	return io.ReadAll(io.LimitReader(reader, limit+1))
}
