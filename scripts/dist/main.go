// Command dist builds release archives in dist/. It runs from the root of the checkout.
package main

import (
	"context"
	"crypto/sha256"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const (
	outputFolder = "dist"
	noticesFile  = outputFolder + "/THIRD_PARTY_NOTICES.txt"
	sumsFile     = outputFolder + "/SHA256SUMS"
	explorerFile = "bin/explorer.html" // make explorer builds it

	runexpPackage   = "./cmd/runexp"
	explorerPackage = "./internal/explorer/wasm"
)

// platform is a target of the Go compiler.
type platform struct{ system, processor string }

// releasePlatforms each get an archive.
var releasePlatforms = []platform{
	{system: "linux", processor: "amd64"},
	{system: "linux", processor: "arm64"},
	{system: "darwin", processor: "amd64"},
	{system: "darwin", processor: "arm64"},
	{system: "windows", processor: "amd64"},
}

var browser = platform{system: "js", processor: "wasm"}

func (p platform) String() string { return p.system + "/" + p.processor }

func (p platform) isWindows() bool { return p.system == "windows" }

// goCommand prepares a run of the go command that has the platform as its target.
func (p platform) goCommand(ctx context.Context, arguments ...string) *exec.Cmd {
	command := exec.CommandContext(ctx, "go", arguments...)
	command.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+p.system, "GOARCH="+p.processor)
	command.Stderr = os.Stderr
	return command
}

func main() {
	log.SetFlags(0)
	if err := release(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func release(ctx context.Context) error {
	version := describeCheckout(ctx)
	if err := os.RemoveAll(outputFolder); err != nil {
		return err
	}
	if err := os.Mkdir(outputFolder, 0o777); err != nil {
		return err
	}
	if err := writeNotices(ctx); err != nil {
		return err
	}
	var sums []byte
	for _, target := range releasePlatforms {
		name, archive, err := buildArchive(ctx, version, target)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		path := filepath.Join(outputFolder, name)
		if err := os.WriteFile(path, archive, 0o666); err != nil {
			return err
		}
		fmt.Println(path)
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name)
	}
	return os.WriteFile(sumsFile, sums, 0o666)
}

// describeCheckout returns git's name for the present commit, or "dev" if git cannot tell it.
func describeCheckout(ctx context.Context) string {
	description, err := exec.CommandContext(ctx, "git", "describe", "--tags", "--always", "--dirty").Output()
	if err != nil {
		return "dev"
	}
	return strings.TrimSpace(string(description))
}

// writeNotices writes one file of licences for all the archives.
func writeNotices(ctx context.Context) error {
	programs := map[platform]string{browser: explorerPackage}
	for _, target := range releasePlatforms {
		programs[target] = runexpPackage
	}
	text, err := notices(ctx, programs)
	if err != nil {
		return err
	}
	return os.WriteFile(noticesFile, text, 0o666)
}

// buildArchive compiles runexp for a platform, and returns the name and the bytes of its archive.
func buildArchive(ctx context.Context, version string, target platform) (name string, archive []byte, err error) {
	binary := filepath.Join(outputFolder, "runexp")
	if target.isWindows() {
		binary += ".exe"
	}
	linkerFlags := "-s -w -X main.release=" + version
	build := target.goCommand(ctx, "build",
		"-trimpath", "-buildvcs=auto", "-ldflags", linkerFlags, "-o", binary, runexpPackage)
	defer os.Remove(binary)
	if err := build.Run(); err != nil {
		return "", nil, err
	}

	topFolder := fmt.Sprintf("runexp-%s-%s-%s", version, target.system, target.processor)
	content, err := gatherContent(topFolder, binary)
	if err != nil {
		return "", nil, err
	}
	if target.isWindows() {
		archive, err = content.asZip()
		return topFolder + ".zip", archive, err
	}
	archive, err = content.asTarGz()
	return topFolder + ".tar.gz", archive, err
}
