//go:build js && wasm

// Command wasm gives the explorer's worker a function record, from settings to a recording, both as JSON.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"example.com/acam/internal/explorer"
)

func main() {
	js.Global().Set("record", js.FuncOf(func(_ js.Value, args []js.Value) any {
		text, err := record(args[0].String())
		if err != nil {
			text, _ = json.Marshal(struct{ Error string }{err.Error()}) // a string always encodes
		}
		return string(text)
	}))
	select {}
}

func record(request string) ([]byte, error) {
	var settings explorer.Settings
	if err := json.Unmarshal([]byte(request), &settings); err != nil {
		return nil, err
	}
	recording, err := explorer.Record(context.Background(), settings)
	if err != nil {
		return nil, err
	}
	return json.Marshal(recording)
}
