package grid

import (
	"encoding/binary"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A .npy file starts with a magic word, its version and the length of its header. The length takes
// two bytes in version 1, and four in later versions. The header is a Python dictionary, as text.
const (
	npyMagic          = "\x93NUMPY"
	npyVersionAt      = 6
	npyHeaderLengthAt = 8
	npyFirstHeaderAt  = 10 // in version 1
	npyLaterHeaderAt  = 12
	npyLatestVersion  = 3
	npyMaxHeaderBytes = 1 << 20
	npyMaxDimensions  = 64
)

type npyHeader struct {
	descr        string // the type of the values
	fortranOrder bool
	shape        []int
}

var errNPYCutShort = errors.New("the .npy file ends within its header")

// splitNPY returns a file's header, and the bytes after it.
func splitNPY(data []byte) (header npyHeader, body []byte, err error) {
	if len(data) < npyLaterHeaderAt {
		return npyHeader{}, nil, errNPYCutShort
	}
	version := data[npyVersionAt]
	if version < 1 || version > npyLatestVersion {
		return npyHeader{}, nil, fmt.Errorf("the .npy file has version %d; only versions 1 to %d are known",
			version, npyLatestVersion)
	}
	rest := data[npyFirstHeaderAt:]
	length := uint64(binary.LittleEndian.Uint16(data[npyHeaderLengthAt:]))
	if version > 1 {
		rest = data[npyLaterHeaderAt:]
		length = uint64(binary.LittleEndian.Uint32(data[npyHeaderLengthAt:]))
	}
	if length > uint64(len(rest)) {
		return npyHeader{}, nil, errNPYCutShort
	}
	header, err = parseNPYHeader(string(rest[:min(length, npyMaxHeaderBytes)]))
	return header, rest[length:], err
}

// The entries of the dictionary, which may come in any order. These patterns match a text without
// white space, whose quotation marks are all single. Python 2 wrote u before a string.
var (
	npyDescr   = regexp.MustCompile(`'descr':\(?[uUbrR]?'([^']*)'(?:,\(\)\))?[,}]`)
	npyRecords = regexp.MustCompile(`'descr':\[`)
	npyOrder   = regexp.MustCompile(`'fortran_order':(True|False)[,}]`)
	npyShape   = regexp.MustCompile(`'shape':\(([^()]*)\)[,}]`)

	pythonComment = regexp.MustCompile(`#.*`)
)

func parseNPYHeader(text string) (npyHeader, error) {
	plain := strings.Join(strings.Fields(pythonComment.ReplaceAllString(text, "")), "")
	plain = strings.ReplaceAll(plain, `"`, "'")
	if npyRecords.MatchString(plain) {
		return npyHeader{}, errors.New("the array holds records with named fields, and not plain numbers; " +
			"convert it with numpy.lib.recfunctions.structured_to_unstructured")
	}

	damaged := fmt.Errorf("the header of the .npy file is damaged: %.100q", strings.TrimSpace(text))
	descr := npyDescr.FindStringSubmatch(plain)
	order := npyOrder.FindStringSubmatch(plain)
	lengths := npyShape.FindStringSubmatch(plain)
	if descr == nil || order == nil || lengths == nil {
		return npyHeader{}, damaged
	}
	shape, ok := parseShape(lengths[1])
	if !ok {
		return npyHeader{}, damaged
	}
	return npyHeader{descr: descr[1], fortranOrder: order[1] == "True", shape: shape}, nil
}

// parseShape reads the inside of a tuple of lengths. Python 2 wrote L after each.
func parseShape(tuple string) (shape []int, ok bool) {
	if tuple == "" {
		return nil, true
	}
	for literal := range strings.SplitSeq(strings.TrimSuffix(tuple, ","), ",") {
		length, err := strconv.ParseInt(strings.TrimRight(literal, "lL"), 0, strconv.IntSize)
		if err != nil || length < 0 || len(shape) == npyMaxDimensions {
			return nil, false
		}
		shape = append(shape, int(length))
	}
	return shape, true
}
