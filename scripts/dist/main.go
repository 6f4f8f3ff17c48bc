// Command dist builds release archives in dist/. It runs from the root of the checkout.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing/fstest"
	"time"
)

var (
	platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64"}
	shipped   = []string{"README.md", "CITATION.cff", "docs/*.*", "docs/*/*", "configs/*.*", "configs/*/*", "figures/fig3.png", "figures/figE9.png"}
)

// make explorer builds the first. Both lie at the top of each archive.
const explorerFile, noticesFile = "bin/explorer.html", "dist/THIRD_PARTY_NOTICES.txt"

func main() {
	log.SetFlags(0)
	if err := release(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func release(ctx context.Context) error {
	version := "dev"
	if described, err := exec.CommandContext(ctx, "git", "describe", "--tags", "--always", "--dirty").Output(); err == nil {
		version = strings.TrimSpace(string(described))
	}
	if err := errors.Join(os.RemoveAll("dist"), os.Mkdir("dist", 0o777)); err != nil {
		return err
	}
	programs := map[string]string{"js/wasm": "./internal/explorer/wasm"}
	for _, platform := range platforms {
		programs[platform] = "./cmd/runexp"
	}
	text, err := notices(ctx, programs)
	if err == nil {
		err = os.WriteFile(noticesFile, text, 0o666)
	}
	if err != nil {
		return err
	}
	var sums []byte
	for _, platform := range platforms {
		name, archive, err := pack(ctx, version, platform)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := os.WriteFile(filepath.Join("dist", name), archive, 0o666); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join("dist", name))
	}
	return os.WriteFile("dist/SHA256SUMS", sums, 0o666)
}

func pack(ctx context.Context, version, platform string) (name string, archive []byte, err error) {
	system, processor, _ := strings.Cut(platform, "/")
	name = fmt.Sprintf("runexp-%s-%s-%s", version, system, processor)
	binary := filepath.Join("dist", "runexp"+map[string]string{"windows": ".exe"}[system])
	build := exec.CommandContext(ctx, "go", "build", "-trimpath", "-buildvcs=auto", "-ldflags", "-s -w -X main.release="+version, "-o", binary, "./cmd/runexp")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor), os.Stderr
	defer os.Remove(binary)
	if err := build.Run(); err != nil {
		return "", nil, err
	}

	// A fixed date keeps the archives the same from build to build.
	files, date := fstest.MapFS{}, time.Date(2017, time.April, 6, 0, 0, 0, 0, time.UTC)
	add := func(source, target string, mode fs.FileMode) {
		data, readErr := os.ReadFile(source)
		files[name+"/"+filepath.ToSlash(target)], err = &fstest.MapFile{Data: data, Mode: mode, ModTime: date}, errors.Join(err, readErr)
		for folder := filepath.Dir(filepath.Join(name, target)); folder != "."; folder = filepath.Dir(folder) {
			files[filepath.ToSlash(folder)] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: date}
		}
	}
	add(binary, filepath.Base(binary), 0o755)
	add(explorerFile, filepath.Base(explorerFile), 0o644)
	add(noticesFile, filepath.Base(noticesFile), 0o644)
	for _, pattern := range shipped {
		paths, _ := filepath.Glob(pattern) // the patterns are valid
		for _, path := range paths {
			if filepath.Ext(path) != ".go" {
				add(path, path, 0o644)
			}
		}
	}

	var out bytes.Buffer
	if system == "windows" {
		zipped := zip.NewWriter(&out)
		err = errors.Join(err, zipped.AddFS(files), zipped.Close())
		return name + ".zip", out.Bytes(), err
	}
	compressed := gzip.NewWriter(&out)
	tarred := tar.NewWriter(compressed)
	err = errors.Join(err, tarred.AddFS(files), tarred.Close(), compressed.Close())
	return name + ".tar.gz", out.Bytes(), err
}
