//go:build browser

package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// firefoxPreferences let Firefox choose a free port on loopback, and keep it off the network.
const firefoxPreferences = `
user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.trr.mode", 5);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("app.normandy.enabled", false);
user_pref("dom.push.connection.enabled", false);
`

// firefoxPatience is the longest that a test waits for Firefox to do one thing.
const firefoxPatience = time.Minute

// firefox is a running Firefox. It is driven by Marionette, its own protocol, in which a message is a length,
// a colon, and that many bytes of JSON. Its methods fail the test if the browser reports an error.
type firefox struct {
	t          *testing.T
	connection net.Conn
	replies    *bufio.Reader
}

// object is a JSON object.
type object = map[string]any

// openFirefox shows a file in Firefox with a fresh profile. It skips the test if Firefox is not installed.
func openFirefox(t *testing.T, path string) firefox {
	profile := t.TempDir()
	startFirefox(t, profile)
	var port []byte
	waitUntil(t, "Firefox listens", func() bool {
		port, _ = os.ReadFile(filepath.Join(profile, "MarionetteActivePort")) // it is missing until then
		return len(port) > 0
	})
	connection, err := net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
	if err != nil {
		t.Fatal(err)
	}
	f := firefox{t: t, connection: connection, replies: bufio.NewReader(connection)}
	t.Cleanup(func() { _ = connection.Close() })
	f.receive() // a greeting
	f.call("WebDriver:NewSession", object{})
	f.call("WebDriver:Navigate", object{"url": "file://" + path})
	return f
}

// startFirefox runs Firefox without a window until the test ends.
func startFirefox(t *testing.T, profile string) {
	program, err := exec.LookPath("firefox-esr")
	if err != nil {
		program, err = exec.LookPath("firefox")
	}
	if err != nil {
		t.Skip("Firefox is not installed")
	}
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o666); err != nil {
		t.Fatal(err)
	}
	flags := []string{"--headless", "--marionette", "--no-remote", "--profile", profile}
	process := exec.CommandContext(t.Context(), program, flags...)
	process.Env = append(os.Environ(), "HOME="+profile)
	// Firefox's own child processes share this output, so Wait lasts until they too have left the profile alone.
	process.Stderr = io.Discard
	process.WaitDelay = 10 * time.Second
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = process.Wait() }) // the error says only that the test's end killed it
}

func waitUntil(t *testing.T, description string, isTrue func() bool) {
	t.Helper()
	deadline := time.Now().Add(firefoxPatience)
	for !isTrue() {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", description)
		}
		time.Sleep(100 * time.Millisecond)
	}
}

func (f firefox) check(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f firefox) receive() []byte {
	f.t.Helper()
	f.check(f.connection.SetReadDeadline(time.Now().Add(firefoxPatience)))
	var length int
	_, err := fmt.Fscanf(f.replies, "%d:", &length)
	f.check(err)
	message := make([]byte, length)
	_, err = io.ReadFull(f.replies, message)
	f.check(err)
	return message
}

// call sends a command, and returns the value in its reply.
func (f firefox) call(command string, parameters object) json.RawMessage {
	f.t.Helper()
	const isCommand, number = 0, 1 // one number will do, as each command waits for its reply
	request, err := json.Marshal([]any{isCommand, number, command, parameters})
	f.check(err)
	_, err = fmt.Fprintf(f.connection, "%d:%s", len(request), request)
	f.check(err)

	var failure object
	var result struct{ Value json.RawMessage }
	reply := []any{new(int), new(int), &failure, &result} // the first two are its type and its number
	f.check(json.Unmarshal(f.receive(), &reply))
	if failure != nil {
		f.t.Fatalf("%s: %v", command, failure["message"])
	}
	return result.Value
}

// evaluateInFirefox returns the value of a JavaScript expression.
func evaluateInFirefox[T any](f firefox, expression string) T {
	f.t.Helper()
	var value T
	f.check(json.Unmarshal(f.call("WebDriver:ExecuteScript", object{"script": "return " + expression}), &value))
	return value
}

// await fails unless a JavaScript condition comes true.
func (f firefox) await(condition string) {
	f.t.Helper()
	waitUntil(f.t, condition, func() bool { return evaluateInFirefox[bool](f, "Boolean("+condition+")") })
}

// clickAt clicks the mouse at a place in the window.
func (f firefox) clickAt(x, y float64) {
	f.t.Helper()
	mouse := object{"type": "pointer", "id": "mouse", "actions": []object{
		{"type": "pointerMove", "x": int(x), "y": int(y)},
		{"type": "pointerDown", "button": 0},
		{"type": "pointerUp", "button": 0},
	}}
	f.call("WebDriver:PerformActions", object{"actions": []object{mouse}})
}

// click clicks the first element to match a CSS selector. The element must be in view.
func (f firefox) click(selector string) {
	f.t.Helper()
	f.clickAt(evaluateInFirefox[box](f, boxScript(selector)).centre())
}

// saveScreenshot leaves a picture of the whole page in the folder ACAM_SCREENSHOTS, if that is set.
func (f firefox) saveScreenshot(name string) {
	f.t.Helper()
	folder := os.Getenv("ACAM_SCREENSHOTS")
	if folder == "" {
		return
	}
	var picture []byte
	f.check(json.Unmarshal(f.call("WebDriver:TakeScreenshot", object{"full": true}), &picture))
	f.check(os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o666))
}
