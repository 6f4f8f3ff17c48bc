package shell

import "testing"

func TestOnlyWordsThatAShellWouldChangeAreQuoted(t *testing.T) {
	got := QuoteAll([]string{"a/b.yaml", "n=[1,2]", "", "it's $HOME", "line\n"})
	const want = `a/b.yaml 'n=[1,2]' '' 'it'\''s $HOME' 'line` + "\n'"
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
