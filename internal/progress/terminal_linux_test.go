package progress

import (
	"os"
	"testing"

	"golang.org/x/sys/unix"
)

func TestARealTerminalIsMeasuredAnewUnlessItIsDumb(t *testing.T) {
	file, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0) // this makes a new pseudo-terminal
	if err != nil {
		t.Skip(err)
	}
	defer file.Close()
	resize := func(columns uint16) {
		size := unix.Winsize{Row: 24, Col: columns}
		if err := unix.IoctlSetWinsize(int(file.Fd()), unix.TIOCSWINSZ, &size); err != nil {
			t.Fatal(err)
		}
	}

	t.Setenv("TERM", "xterm")
	resize(80)
	terminal := findTerminal(file)
	if terminal == nil {
		t.Fatal("the terminal was not found")
	}
	resize(40)
	if got := terminal.columns(); got != 40 {
		t.Errorf("the terminal has %d columns, want 40", got)
	}

	t.Setenv("TERM", "dumb")
	if findTerminal(file) != nil {
		t.Error("a dumb terminal would get a bar")
	}
}
