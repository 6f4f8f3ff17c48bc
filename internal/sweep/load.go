package sweep

import (
	"fmt"
	"path/filepath"
	"strings"

	"gopkg.in/yaml.v3"

	"example.com/acam/configs"
	"example.com/acam/experiments"
	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/progress"
	"example.com/acam/internal/store"
)

// Loader reads configs.
type Loader struct {
	// Overrides holds "key=value" settings that replace those of the file.
	Overrides []string
	// EarlierOverrides holds the settings with which a stored result was run. Overrides go on top.
	EarlierOverrides []string
	// EarlierFolders holds further places in which that run may have found its files.
	EarlierFolders []string
	// Progress, which may be nil, is told how far the checking of a large sweep has come.
	Progress *progress.Reporter
}

// source is the text of a config and where it came from.
type source struct {
	path, text string
	// encodingWasGuessed is set for a file that was not Unicode, whose text may be garbled.
	encodingWasGuessed bool
}

// Load reads a config file. Its error lists every mistake with file and line.
func (l Loader) Load(path string) (*Config, error) {
	text, guessed, err := textfile.ReadGuessing(path, MaxFileBytes)
	if err != nil {
		return nil, err
	}
	return l.load(source{path: path, text: text, encodingWasGuessed: guessed})
}

// BuiltIn returns an embedded config, or nil if there is none of that name.
func (l Loader) BuiltIn(name string) (*Config, error) {
	path, text := findBuiltIn(name)
	if path == "" {
		return nil, nil
	}
	return l.Parse(path, text)
}

// BuiltInPath returns where an embedded config lies in the repository, or "" if there is none of that name.
func BuiltInPath(name string) string {
	path, _ := findBuiltIn(name)
	return path
}

func findBuiltIn(name string) (path, text string) {
	for _, path := range []string{name + ".yaml", "extras/" + name + ".yaml"} {
		if text, err := configs.Files.ReadFile(path); err == nil {
			return "configs/" + path, string(text)
		}
	}
	return "", ""
}

// Parse is Load for text that has been read. The path names the result and locates
// graph files.
func (l Loader) Parse(path, text string) (*Config, error) {
	return l.load(source{path: path, text: text})
}

func (l Loader) load(file source) (*Config, error) {
	name, err := ResultName(file.path)
	if err != nil {
		return nil, err
	}
	config := &Config{
		Name:       name,
		Path:       file.path,
		Origin:     store.Origin{ConfigFile: file.path, Overrides: l.allOverrides()},
		files:      &experiments.GraphFiles{Folders: l.foldersOfFiles(file.path)},
		fileHashes: map[string]hashesByPath{},
	}
	stage := l.Progress.Begin(file.path + ": reading")
	defer stage.End()
	r := &reader{path: file.path, overrides: config.Origin.Overrides, stage: stage}

	root := r.parseDocument(file.text)
	if root == nil {
		return nil, r.err()
	}
	if file.encodingWasGuessed {
		config.warnOfGarbledText(root)
	}
	r.applyOverrides(root)
	r.readConfig(root, config)

	err = r.err()
	if err == nil {
		config.Origin.WorkingFolder = config.otherFolderUsed()
		return config, nil
	}
	if file.encodingWasGuessed && len(config.warnings) > 0 {
		// Garbled text may be what caused the mistakes.
		return nil, fmt.Errorf("%s\n%w", config.warnings[0], err)
	}
	return nil, err
}

// ResultName returns the name under which the results of a config file are stored.
func ResultName(path string) (string, error) {
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	if name == "" || strings.HasPrefix(name, ".") || strings.HasSuffix(name, store.SummarySuffix) {
		return "", fmt.Errorf("%s: the file's name names the results, so it must not start with a dot or end in %s",
			path, store.SummarySuffix)
	}
	return name, nil
}

// warnOfGarbledText adds a warning about the first text in a tree that a wrong guess of the
// file's encoding would have changed.
func (c *Config) warnOfGarbledText(root *yaml.Node) {
	for _, node := range allNodes(root) {
		if warning := textfile.Garbled(node.Value); warning != "" {
			c.warnings = append(c.warnings, fmt.Sprintf("%s:%d: warning: %s", c.Path, node.Line, warning))
			return
		}
	}
}
