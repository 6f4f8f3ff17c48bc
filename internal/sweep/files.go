package sweep

import (
	"maps"
	"slices"
	"strconv"

	"example.com/acam/experiments"
	"example.com/acam/internal/store"
)

// hashesByPath holds the hash of each file's content, under its path as the config gives it.
type hashesByPath = map[string]string

// fileParameter is a parameter that names a file. A manifest records the hash of each such file,
// since a result depends on the content and not only on the path.
type fileParameter struct {
	name string
	// content is what messages call the content of the file.
	content string
	// replaces says which other parameters have no effect beside it.
	replaces string
	// hashAt returns the hash of a point's file, or "" if it has none.
	hashAt func(*experiments.Point) string
	// hashesIn points at the field of a manifest that holds the hashes.
	hashesIn func(*store.Manifest) *hashesByPath
	// matches reports whether a file is unchanged although its hash is not the stored one, which
	// happens if the two cover different parts of it. It is nil where a hash covers the whole file.
	matches func(files *experiments.GraphFiles, path, storedHash string) bool
}

var fileParameters = []fileParameter{
	{
		name:     "graph_file",
		content:  "the graph in graph_file",
		replaces: "graph_file replaces graph and n, so they cannot be swept with it",
		hashAt:   func(point *experiments.Point) string { return point.GraphHash },
		hashesIn: func(manifest *store.Manifest) *hashesByPath { return &manifest.GraphFiles },
	},
	{
		name:     "patterns_file",
		content:  "the content of patterns_file",
		replaces: "patterns_file replaces pattern_bits, and bounds patterns",
		hashAt:   (*experiments.Point).PatternsFileHash,
		hashesIn: func(manifest *store.Manifest) *hashesByPath { return &manifest.PatternFiles },
		matches:  (*experiments.GraphFiles).PatternsMatch,
	},
}

// limitPatternsRead tells the files how many patterns the config uses, so that they read no more.
func (c *Config) limitPatternsRead() {
	index := c.parameterIndex("patterns")
	if index < 0 {
		return
	}
	for _, block := range c.blocks {
		for _, value := range block.axes[index].values {
			count, _ := strconv.Atoi(value) // 0 for a value that is automatic
			c.files.MostPatterns = max(c.files.MostPatterns, count)
		}
	}
}

// comparableHashes returns the hashes of a parameter's files, such that a file that has not changed
// has the hash of a stored result.
func (c *Config) comparableHashes(parameter fileParameter, stored store.Manifest) hashesByPath {
	hashes := maps.Clone(c.fileHashes[parameter.name])
	if parameter.matches == nil {
		return hashes
	}
	for path, storedHash := range *parameter.hashesIn(&stored) {
		hash, isNamed := hashes[path]
		if isNamed && hash != storedHash && parameter.matches(c.files, path, storedHash) {
			hashes[path] = storedHash
		}
	}
	return hashes
}

// noteFileHashes records the hashes of a point's files. The names are those of its cells.
func (c *Config) noteFileHashes(point *experiments.Point, names []string) {
	for _, parameter := range fileParameters {
		hash := parameter.hashAt(point)
		if hash == "" {
			continue
		}
		if c.fileHashes[parameter.name] == nil {
			c.fileHashes[parameter.name] = hashesByPath{}
		}
		path := point.Cells[slices.Index(names, parameter.name)]
		c.fileHashes[parameter.name][path] = hash
	}
}
