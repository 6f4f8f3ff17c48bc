//go:build js && wasm

// Command wasm gives the explorer's web worker a JavaScript function named record. It takes
// settings and returns a recording, both as JSON.
package main

import (
	"context"
	"encoding/json"
	"syscall/js"

	"example.com/acam/internal/explorer"
)

func main() {
	js.Global().Set("record", js.FuncOf(answer))
	select {} // the function can be called only while the program runs
}

// failure is the answer in place of a recording.
type failure struct{ Error string }

// answer is the function as JavaScript calls it.
func answer(_ js.Value, arguments []js.Value) any {
	reply, err := record(arguments[0].String())
	if err != nil {
		reply, _ = json.Marshal(failure{Error: err.Error()}) // a string always encodes
	}
	return string(reply)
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
