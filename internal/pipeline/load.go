package pipeline

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"example.com/acam/internal/sweep"
)

// Load reads config files, with overrides of the form "key=value". It reads all of them before
// any is used, and reports the mistakes of all.
func (p *Pipeline) Load(files, overrides []string) ([]*sweep.Config, error) {
	var configs []*sweep.Config
	var mistakes []error
	fileOfName := map[string]string{}
	for _, file := range files {
		config, err := p.loader(overrides).Load(file)
		if err != nil {
			mistakes = append(mistakes, err)
			continue
		}
		name := strings.ToLower(config.Name) // some file systems ignore case
		if other, taken := fileOfName[name]; taken {
			clash := fmt.Errorf("%s: its results would overwrite those of %s, which has the same name", file, other)
			mistakes = append(mistakes, clash)
		}
		fileOfName[name] = file
		configs = append(configs, config)
		p.sayNotes(config)
	}
	return configs, errors.Join(mistakes...)
}

// LoadOne is Load for a single file.
func (p *Pipeline) LoadOne(file string, overrides []string) (*sweep.Config, error) {
	configs, err := p.Load([]string{file}, overrides)
	if err != nil {
		return nil, err
	}
	return configs[0], nil
}

func (p *Pipeline) loader(overrides []string) sweep.Loader {
	return sweep.Loader{Overrides: overrides, Progress: p.Pool.Progress}
}

func (p *Pipeline) sayNotes(config *sweep.Config) {
	for _, note := range config.Notes() {
		p.say("%s", note)
	}
}

// refuseIfTooLarge refuses, before any work, the configs whose tasks would not fit in memory.
func (p *Pipeline) refuseIfTooLarge(configs ...*sweep.Config) error {
	var refusals []error
	for _, config := range configs {
		if _, err := p.Pool.Limit.WorkersThatFit(config, 1); err != nil {
			refusals = append(refusals, err)
		}
	}
	return errors.Join(refusals...)
}

// isConfigFile reports whether a path has the extension of a config.
func isConfigFile(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	return extension == ".yaml" || extension == ".yml"
}
