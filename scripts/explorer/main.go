// Command explorer builds the explorer as one HTML file, at the path that it is given.
package main

import (
	"bytes"
	"compress/gzip"
	"context"
	_ "embed"
	"encoding/base64"
	"errors"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

var (
	//go:embed page.html
	page string
	//go:embed engine.js
	engine string
	//go:embed views.js
	views string
	//go:embed controls.js
	controls string
)

func main() {
	if log.SetFlags(0); len(os.Args) != 2 {
		log.Fatal("usage: explorer FILE.html")
	}
	if err := build(context.Background(), os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func build(ctx context.Context, path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	compile := exec.CommandContext(ctx, "go", "build", "-trimpath", "-buildvcs=false", "-ldflags", "-s -w", "-o", path+".wasm", "example.com/acam/internal/explorer/wasm")
	compile.Env, compile.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	defer os.Remove(path + ".wasm")
	root, err := exec.CommandContext(ctx, "go", "env", "GOROOT").Output()
	if err := errors.Join(err, compile.Run()); err != nil {
		return err
	}
	module, moduleErr := os.ReadFile(path + ".wasm")
	glue, glueErr := os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err = writer.Write(module)
	if err := errors.Join(moduleErr, glueErr, err, writer.Close()); err != nil {
		return err
	}
	filled := strings.NewReplacer("{{module}}", base64.StdEncoding.EncodeToString(packed.Bytes()), "{{glue}}", string(glue), "{{scripts}}", engine+views+controls).Replace(page)
	return os.WriteFile(path, []byte(filled), 0o666)
}
