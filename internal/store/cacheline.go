package store

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"
)

// A log of the cache has one line for each finished task:
//
//	CHECKSUM KEY CELL,CELL;CELL,CELL
//
// The checksum and the key are hexadecimal, and the checksum is the CRC-32 of the rest of the line.
// The cells are numbers, so they never hold a separator.
//
// This format is not part of the identity of the code, which covers only what computes results. So
// a cache outlives an edit to this file, and new code will meet old lines under keys that are still
// valid. Any change of the format must therefore make old lines unreadable, or they would be misread
// as results. To do that, change logSuffix, which also keeps the new lines from older programs.
const (
	logSuffix     = ".log"
	rowSeparator  = ";"
	cellSeparator = ","
)

// encodeLine returns the line of a task, with its line end.
func encodeLine(key Key, rows [][]string) []byte {
	rowTexts := make([]string, len(rows))
	for i, row := range rows {
		rowTexts[i] = strings.Join(row, cellSeparator)
	}
	body := fmt.Appendf(nil, "%x %s", key, strings.Join(rowTexts, rowSeparator))
	return fmt.Appendf(nil, "%08x %s\n", crc32.ChecksumIEEE(body), body)
}

// decodeLine returns the key of a line and the text of its rows, unless the line is damaged.
func decodeLine(line []byte) (key Key, rowsText []byte, ok bool) {
	line = bytes.TrimSuffix(line, []byte("\n"))
	checksumText, body, _ := bytes.Cut(line, []byte(" "))
	checksum, err := strconv.ParseUint(string(checksumText), 16, 32)
	if err != nil || uint32(checksum) != crc32.ChecksumIEEE(body) {
		return Key{}, nil, false
	}
	keyText, rowsText, _ := bytes.Cut(body, []byte(" "))
	if len(keyText) != hex.EncodedLen(len(key)) {
		return Key{}, nil, false
	}
	if _, err := hex.Decode(key[:], keyText); err != nil {
		return Key{}, nil, false
	}
	return key, rowsText, true
}

// decodeRows splits the text of a task's rows into their cells.
func decodeRows(rowsText []byte) [][]string {
	var rows [][]string
	for row := range strings.SplitSeq(string(rowsText), rowSeparator) {
		rows = append(rows, strings.Split(row, cellSeparator))
	}
	return rows
}
