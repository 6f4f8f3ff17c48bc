package analysis

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func TestOnlyTheRowsOfTheManifestAreLoaded(t *testing.T) {
	const name = "fig6c_regular"
	textOf := func(path string) string { return string(must(readFile(path)).Content) }
	rows := textOf(checkout.CSV(name))
	manifest := textOf(checkout.Manifest(name))
	lines := slices.Collect(strings.Lines(rows))
	asGerman := strings.NewReplacer(",", ";", ".", ",")

	cases := map[string]struct{ rows, manifest, want string }{
		"intact":      {rows, manifest, ""},
		"CRLF":        {strings.ReplaceAll(rows, "\n", "\r\n"), manifest, ""},
		"respelt":     {"\ufeff" + asGerman.Replace(rows), manifest, ""},
		"no line end": {strings.TrimSpace(rows), manifest, ""},
		"lost rows":   {strings.Join(lines[:len(lines)-2], ""), manifest, "2 rows missing"},
		"added row":   {rows + strings.Replace(lines[1], ",480,", ",481,", 1), manifest, "1 row added"},
		"changed":     {strings.Replace(rows, ",72,", ",73,", 1), manifest, "values were changed"},
		"reordered":   {lines[0] + strings.Join(lines[2:], "") + lines[1], manifest, "another order"},
		"cut number":  {lines[0] + strings.Replace(lines[1], ",7\n", ",1", 1), manifest, ":2: column recovered: the file"},

		"no manifest":      {rows, "", "manifest is missing"},
		"empty manifest":   {rows, "{}", "manifest is damaged"},
		"cut manifest":     {rows, manifest[:50], "not a manifest"},
		"another result":   {rows, textOf(checkout.Manifest("fig6c")), "not those of its manifest"},
		"other experiment": {rows, textOf(checkout.Manifest("fig3b")), "another result's"},
	}
	for title, c := range cases {
		t.Run(title, func(t *testing.T) {
			folder := emptyFolder(t)
			save(t, textFile(folder.CSV(name), c.rows), textFile(folder.Manifest(name), c.manifest))
			if c.manifest == "" {
				expectError(t, os.Remove(folder.Manifest(name)), "")
			}
			_, err := load(folder, []string{name})
			expectError(t, err, c.want)
		})
	}
}
