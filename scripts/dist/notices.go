package main

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(LICEN[CS]E|COPYING|NOTICE|PATENTS|AUTHORS|FTL)`)

// notices returns the licences of Go and of every other module, fonts included, that a program
// for some platforms is built from.
func notices(ctx context.Context, programs map[string]string) ([]byte, error) {
	root, err := exec.CommandContext(ctx, "go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	folders := map[string]string{"Go": strings.TrimSpace(string(root))}
	for platform, program := range programs {
		system, processor, _ := strings.Cut(platform, "/")
		list := exec.CommandContext(ctx, "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", program)
		list.Env, list.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
		modules, err := list.Output()
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(string(modules)) {
			name, folder, _ := strings.Cut(strings.TrimSpace(line), "\t")
			folders[name] = folder
		}
	}
	text := []byte("runexp and explorer.html contain the following software and fonts.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		found := 0
		for _, pattern := range []string{"*", "licenses/*", "THIRD_PARTY_LICENSES/*"} {
			paths, _ := fs.Glob(os.DirFS(folders[name]), pattern) // the patterns are valid
			for _, path := range paths {
				if content, err := os.ReadFile(filepath.Join(folders[name], path)); err == nil && (pattern != "*" || licenceName.MatchString(path)) {
					text, found = fmt.Appendf(text, "\n==== %s: %s ====\n\n%s", name, path, content), found+1
				}
			}
		}
		if found == 0 {
			return nil, fmt.Errorf("%s has no licence file", name)
		}
	}
	return text, nil
}
