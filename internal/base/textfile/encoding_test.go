package textfile

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	const text = "# café\nn: 5\n"
	for _, savedAs := range []encoding.Encoding{
		unicode.UTF8,
		unicode.UTF8BOM,
		charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r", "\r\r\n"} {
			data, err := savedAs.NewEncoder().Bytes([]byte(strings.ReplaceAll(text, "\n", lineEnd)))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := Decode(data); got != text {
				t.Errorf("%v with %q: got %q, %v", savedAs, lineEnd, got, err)
			}
		}
	}
}

func TestInvisibleCharactersAreRemoved(t *testing.T) {
	if got, err := Decode([]byte("n:\u00a0\u200b5\u202f%\n\x1a")); got != "n: 5 %\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestEachInvisibleCharacterIsFoundAlone(t *testing.T) {
	for _, character := range []string{"\r", "\u00a0", "\u202f", "\ufeff", "\u200b"} {
		if got, err := Decode([]byte("a" + character)); err != nil || strings.Contains(got, character) {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestOnlyTextBeyondASCIICanBeGarbled(t *testing.T) {
	if warning := Garbled("cafe"); warning != "" {
		t.Errorf("got %q", warning)
	}
	if warning := Garbled("café"); !strings.Contains(warning, `"café"`) {
		t.Errorf("got %q", warning)
	}
}

func TestInvalidBytesAfterAMarkAreNotBlamedOnACodePage(t *testing.T) {
	text, guessed, err := ReadGuessing(fileWith(t, markUTF8+"caf\xe9"), mebibyte)
	if text != "caf\ufffd" || !guessed {
		t.Fatalf("got %q, guessed %v, %v", text, guessed, err)
	}
	if warning := Garbled(text); !strings.Contains(warning, "replaced") || strings.Contains(warning, "1252") {
		t.Errorf("got %q", warning)
	}
}
