package grid

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

func isZip(data []byte) bool {
	const firstMember, noMembers = "PK\x03\x04", "PK\x05\x06"
	return bytes.HasPrefix(data, []byte(firstMember)) || bytes.HasPrefix(data, []byte(noMembers))
}

// npzFile holds the members of a .npz file, which is a zip archive of .npy files, by their arrays' names.
type npzFile map[string]*zip.File

func openNPZ(data []byte, limit int64) (*Table, error) {
	members, err := listNPZ(data, limit)
	if err != nil {
		return nil, err
	}
	names := slices.Sorted(maps.Keys(members))
	switch {
	case members["format"] != nil && members["shape"] != nil && members["data"] != nil:
		return openSparse(members)
	case len(names) == 0:
		return nil, errors.New("this is a zip archive or a workbook without a NumPy array; " +
			"unpack it, or save it as text")
	case len(names) > 1:
		return nil, fmt.Errorf("the .npz file holds %d arrays (%.200s), and only one can be read; "+
			"save the one that you want with numpy.save", len(names), strings.Join(names, ", "))
	}
	content, err := members.read(names[0])
	if err != nil {
		return nil, err
	}
	return openNPY(content)
}

// listNPZ refuses an archive by the sizes that it declares. Package zip holds each member to its own.
func listNPZ(data []byte, limit int64) (npzFile, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the .npz or zip file is damaged or cut short: %w", err)
	}
	members := npzFile{}
	unpacked := 0.0 // a float, since damaged sizes could overflow an integer
	for _, member := range archive.File {
		name, isArray := strings.CutSuffix(member.Name, ".npy")
		if isArray {
			members[name] = member
			unpacked += float64(member.UncompressedSize64)
		}
	}
	if unpacked > float64(limit) {
		return nil, fmt.Errorf("the content is larger than the limit of %d MiB", limit>>20)
	}
	return members, nil
}

// read returns the .npy file of an array.
func (f npzFile) read(name string) ([]byte, error) {
	member := f[name]
	if member == nil {
		return nil, fmt.Errorf("the .npz file lacks the array %q", name)
	}
	content := bytes.NewBuffer(make([]byte, 0, member.UncompressedSize64+bytes.MinRead))
	reader, err := member.Open()
	if err == nil {
		_, err = io.Copy(content, reader) // reading to the end verifies the checksum
	}
	if err != nil {
		return nil, fmt.Errorf("the array %.40q in the .npz file is damaged: %w", name, err)
	}
	if !isNPY(content.Bytes()) {
		return nil, fmt.Errorf("%.40q in the .npz file is not a NumPy array", member.Name)
	}
	return content.Bytes(), nil
}

// numbers returns an array of numbers.
func (f npzFile) numbers(name string) (*npyArray, error) {
	content, err := f.read(name)
	if err != nil {
		return nil, err
	}
	return decodeNPY(content)
}

// word returns an array that is one word in ASCII, whether NumPy saved it as bytes or as Unicode.
func (f npzFile) word(name string) (string, error) {
	content, err := f.read(name)
	if err != nil {
		return "", err
	}
	_, body, err := splitNPY(content)
	const longest = 64
	return strings.ReplaceAll(string(body[:min(len(body), longest)]), "\x00", ""), err
}
