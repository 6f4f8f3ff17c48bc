// Command explorer builds the explorer as one HTML file, at the path that it is given.
package main

import (
	"bytes"
	"compress/gzip"
	"context"
	_ "embed"
	"encoding/base64"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

var (
	//go:embed page.html
	page string
	//go:embed style.css
	style string
	//go:embed helpers.js
	helpers string
	//go:embed engine.js
	engine string
	//go:embed chart.js
	chart string
	//go:embed grids.js
	grids string
	//go:embed node.js
	nodePanel string
	//go:embed controls.js
	controls string
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: explorer FILE.html")
	}
	if err := build(context.Background(), os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

// build writes the page with its program, style and scripts inside it, so that it needs no other file.
func build(ctx context.Context, path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	module, err := compileModule(ctx, path+".wasm")
	if err != nil {
		return err
	}
	moduleText, err := compressToText(module)
	if err != nil {
		return err
	}
	glue, err := readGlue(ctx)
	if err != nil {
		return err
	}
	placeholders := strings.NewReplacer(
		"{{module}}", moduleText,
		"{{glue}}", string(glue),
		"{{style}}", style,
		"{{scripts}}", helpers+engine+chart+grids+nodePanel+controls,
	)
	return os.WriteFile(path, []byte(placeholders.Replace(page)), 0o666)
}

// compileModule returns the explorer's program as a WebAssembly module. It uses a scratch file.
func compileModule(ctx context.Context, scratch string) ([]byte, error) {
	const program = "example.com/acam/internal/explorer/wasm"
	compile := exec.CommandContext(ctx, "go", "build",
		"-trimpath", "-buildvcs=false", "-ldflags", "-s -w", "-o", scratch, program)
	compile.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	compile.Stderr = os.Stderr
	defer os.Remove(scratch)
	if err := compile.Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(scratch)
}

// compressToText returns data gzipped and in base 64, which engine.js undoes.
func compressToText(data []byte) (string, error) {
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	if _, err := writer.Write(data); err != nil {
		return "", err
	}
	if err := writer.Close(); err != nil {
		return "", err
	}
	return base64.StdEncoding.EncodeToString(compressed.Bytes()), nil
}

// readGlue returns the JavaScript, shipped with Go, through which a browser runs a Go program.
func readGlue(ctx context.Context) ([]byte, error) {
	output, err := exec.CommandContext(ctx, "go", "env", "GOROOT").Output()
	if err != nil {
		return nil, err
	}
	goRoot := strings.TrimSpace(string(output))
	return os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
}
