package main

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
)

// notices returns the licences of Go and of every other module, fonts included, that some
// programs are built from. Each program is a package, given by the platform that it is built for.
func notices(ctx context.Context, programs map[platform]string) ([]byte, error) {
	folders, err := dependencyFolders(ctx, programs)
	if err != nil {
		return nil, err
	}
	text := []byte("runexp and explorer.html contain the following software and fonts.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		module := os.DirFS(folders[name])
		files := licenceFiles(module)
		if len(files) == 0 {
			return nil, fmt.Errorf("%s has no licence file", name)
		}
		for _, file := range files {
			licence, err := fs.ReadFile(module, file)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			text = fmt.Appendf(text, "\n==== %s: %s ====\n\n%s", name, file, licence)
		}
	}
	return text, nil
}

// moduleLine makes go list print, for a package of another module, that module's name and
// version, a tab, and its folder.
const moduleLine = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"

// dependencyFolders returns, by name, the folders of Go and of the modules that the programs import.
func dependencyFolders(ctx context.Context, programs map[platform]string) (map[string]string, error) {
	goRoot, err := exec.CommandContext(ctx, "go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	folders := map[string]string{"Go": strings.TrimSpace(string(goRoot))}
	for target, program := range programs {
		list, err := target.goCommand(ctx, "list", "-deps", "-f", moduleLine, program).Output()
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(string(list)) {
			name, folder, _ := strings.Cut(strings.TrimSpace(line), "\t")
			folders[name] = folder
		}
	}
	return folders, nil
}

var (
	// licenceName matches the files at the top of a module that state its terms.
	licenceName = regexp.MustCompile(`(?i)^(LICEN[CS]E|COPYING|NOTICE|PATENTS|AUTHORS|FTL)`)
	// licenceFolders hold nothing else, in the modules that have them.
	licenceFolders = []string{"licenses", "THIRD_PARTY_LICENSES"}
)

// licenceFiles returns the paths of the files in a module that state its terms.
func licenceFiles(module fs.FS) []string {
	var paths []string
	for _, name := range filesIn(module, ".") {
		if licenceName.MatchString(name) {
			paths = append(paths, name)
		}
	}
	for _, folder := range licenceFolders {
		for _, name := range filesIn(module, folder) {
			paths = append(paths, folder+"/"+name)
		}
	}
	return paths
}

// filesIn returns the names of the files in a folder of a module.
func filesIn(module fs.FS, folder string) []string {
	var names []string
	entries, _ := fs.ReadDir(module, folder) // a folder that is absent has no files
	for _, entry := range entries {
		if !entry.IsDir() {
			names = append(names, entry.Name())
		}
	}
	return names
}
