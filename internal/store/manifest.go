package store

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"example.com/acam/internal/base/textfile"
)

// Format is the version of the stored results: the CSV columns and the manifest.
const Format = 1

const (
	manifestSuffix   = ".manifest.json"
	maxManifestBytes = 256 << 20
)

// Manifest stands beside a CSV and says what produced it.
type Manifest struct {
	Format int    `json:"format"`
	Config Config `json:"config"`
	// GraphFiles holds the SHA-256 of the graph in each file, as a canonical alist.
	GraphFiles map[string]string `json:"graph_files,omitempty"`
	// PatternFiles holds the SHA-256 of the numbers in each patterns file.
	PatternFiles map[string]string `json:"pattern_files,omitempty"`
	// SHA256 is the Checksum of the CSV.
	SHA256 string `json:"csv_sha256"`
}

// ManifestBeside returns the path of the manifest that belongs to a CSV.
func ManifestBeside(csvPath string) string {
	return strings.TrimSuffix(csvPath, filepath.Ext(csvPath)) + manifestSuffix
}

// Encode returns the content of the manifest's file.
func (m Manifest) Encode() []byte {
	text, _ := json.MarshalIndent(m, "", "  ") // its types always marshal
	return append(text, '\n')
}

// IsComplete reports whether a manifest has the checksum and the config that every release writes.
func (m Manifest) IsComplete() bool { return m.SHA256 != "" && m.Config.Experiment != "" }

// ErrNewerFormat marks a manifest that a later release wrote.
var ErrNewerFormat = errors.New("newer than this runexp")

// ReadManifest reads a manifest of this or an earlier format.
func ReadManifest(path string) (Manifest, error) {
	text, err := readJSON(path)
	if err != nil {
		return Manifest{}, err
	}
	var manifest Manifest
	err = json.Unmarshal(text, &manifest)
	// The format comes before the error, since a newer manifest may not fit these types.
	if manifest.Format > Format {
		return Manifest{}, fmt.Errorf("%s: format %d is %w, which reads up to %d",
			path, manifest.Format, ErrNewerFormat, Format)
	}
	if err != nil {
		return Manifest{}, fmt.Errorf("%s: not a manifest: %w", path, err)
	}
	return manifest, nil
}

// readJSON returns the content of a file in UTF-8. Sound JSON is not decoded, since that would
// drop the invisible characters of a label or a title.
func readJSON(path string) ([]byte, error) {
	data, err := textfile.Bytes(path, maxManifestBytes)
	if err != nil {
		return nil, err
	}
	if utf8.Valid(data) && json.Valid(data) {
		return data, nil
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return []byte(text), nil
}

// Checksum returns the SHA-256 of a CSV without its carriage returns. They are never written, but
// git may add them to the line ends on Windows.
func Checksum(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()

	const bufferBytes = 64 << 10
	buffer := make([]byte, bufferBytes)
	hash := sha256.New()
	for {
		count, err := file.Read(buffer)
		hash.Write(bytes.ReplaceAll(buffer[:count], []byte("\r"), nil))
		if errors.Is(err, io.EOF) {
			return hex.EncodeToString(hash.Sum(nil)), nil
		}
		if err != nil {
			return "", err
		}
	}
}
