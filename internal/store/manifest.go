package store

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/plotblock"
)

// Format is the version of the stored results: the CSV columns and the manifest.
const Format = 1

const manifestSuffix = ".manifest.json"

// Manifest stands beside a CSV and says what produced it.
type Manifest struct {
	Format int    `json:"format"`
	Config Config `json:"config"`
	// GraphFiles holds the SHA-256 of the graph in each file, as a canonical alist.
	GraphFiles map[string]string `json:"graph_files,omitempty"`
	// PatternFiles holds that of the numbers in each patterns file.
	PatternFiles map[string]string `json:"pattern_files,omitempty"`
	SHA256       string            `json:"csv_sha256"`
}

// Config is a config with its defaults filled in and its ranges written out. As JSON
// it is itself a valid config.
type Config struct {
	Experiment string `json:"experiment"`
	Seed       uint64 `json:"seed"`
	Instances  int    `json:"instances"`
	Trials     int    `json:"trials"`
	// Params and each of the Cases give the canonical values of parameters.
	Params map[string]Values   `json:"params"`
	Cases  []map[string]Values `json:"cases,omitempty"`
	Stop   *Stop               `json:"stop,omitempty"`
	Plot   plotblock.Plot      `json:"plot,omitzero"`
}

// Values is the values of one parameter. In JSON a single one needs no list.
type Values []string

// MarshalJSON implements json.Marshaler.
func (v Values) MarshalJSON() ([]byte, error) {
	if len(v) == 1 {
		return json.Marshal(v[0])
	}
	return json.Marshal([]string(v))
}

// UnmarshalJSON implements json.Unmarshaler.
func (v *Values) UnmarshalJSON(data []byte) error {
	if *v = make(Values, 1); json.Unmarshal(data, &(*v)[0]) == nil {
		return nil
	}
	return json.Unmarshal(data, (*[]string)(v))
}

// Stop ends a point early, once it meets each of the conditions that are not 0: the 95% interval
// of a measure is narrow enough, and enough trials have failed.
type Stop struct {
	IntervalWidth float64 `json:"interval_width,omitempty"`
	Measure       string  `json:"measure"`
	MinInstances  int     `json:"min_instances"`
	Failures      int     `json:"failures,omitempty"`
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

// ReadManifest reads a manifest of this or an earlier format.
func ReadManifest(path string) (Manifest, error) {
	text, err := textfile.Read(path, 256<<20)
	if err != nil {
		return Manifest{}, err
	}
	var m Manifest
	err = json.Unmarshal([]byte(text), &m)
	if m.Format > Format {
		return Manifest{}, fmt.Errorf("%s: format %d is newer than this runexp, which reads up to %d", path, m.Format, Format)
	}
	if err != nil {
		return Manifest{}, fmt.Errorf("%s: not a manifest: %w", path, err)
	}
	return m, nil
}

// Checksum returns the SHA-256 of a CSV with its line ends as they were written, whatever
// git has made of them.
func Checksum(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	hash, buffer := sha256.New(), make([]byte, 1<<16)
	for err == nil {
		var n int
		n, err = file.Read(buffer)
		hash.Write(bytes.ReplaceAll(buffer[:n], []byte("\r"), nil))
	}
	if !errors.Is(err, io.EOF) {
		return "", err
	}
	return fmt.Sprintf("%x", hash.Sum(nil)), nil
}

// YAML returns the config as the text of a config file.
func (c Config) YAML() string {
	text, _ := json.MarshalIndent(c, "", "  ") // its types always marshal
	return string(text)
}
