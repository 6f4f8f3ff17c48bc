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
	var data []byte
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.Size() > limit:
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", limit/mebibyte)
	case info.Mode().IsRegular() && info.Size() > 0:
		data, err = readExactly(info.Size(), file)
	default:
		data, err = readStream(limit, file)
	}
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte(gzipMagic)) {
		return unpack(data, limit)
	}
	return data, nil
}

func readExactly(size int64, reader io.Reader) ([]byte, error) {
	data := make([]byte, size)
	_, err := io.ReadFull(reader, data)
	return data, err
}

// readStream reads a pipe, which does not tell its size beforehand. It keeps pieces, because a slice
// that grows would need several times the limit.
func readStream(limit int64, reader io.Reader) ([]byte, error) {
	var pieces [][]byte
	for size := int64(0); size <= limit; {
		piece, err := io.ReadAll(io.LimitReader(reader, mebibyte))
		if err != nil {
			return nil, err
		}
		if len(piece) == 0 {
			return bytes.Join(pieces, nil), nil
		}
		pieces = append(pieces, piece)
		size += int64(len(piece))
	}
	return nil, contentTooLarge(limit)
}

func contentTooLarge(limit int64) error {
	return fmt.Errorf("the content is larger than the limit of %d MiB", limit/mebibyte)
}

// unpack measures the content of a gzip file before it keeps any, so a refusal costs no memory.
func unpack(packed []byte, limit int64) ([]byte, error) {
	size, err := copyUnpacked(io.Discard, packed, limit)
	if err != nil {
		return nil, fmt.Errorf("the gzip file is damaged: %w", err)
	}
	if size > limit {
		return nil, contentTooLarge(limit)
	}
	content := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = copyUnpacked(content, packed, limit)
	return content.Bytes(), err
}

// copyUnpacked copies at most one byte more than a limit, which is enough to show that it is passed.
func copyUnpacked(to io.Writer, packed []byte, limit int64) (size int64, err error) {
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return 0, err
	}
	return io.Copy(to, io.LimitReader(reader, limit+1))
}
