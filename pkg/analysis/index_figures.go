package analysis

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/store"
)

// indexFigure is a figure on the page, with the files that belong to it.
type indexFigure struct {
	Figure
	// Lead is the start of the caption, which is always shown.
	Lead string
	// Rest holds the paragraphs of the caption that are folded away.
	Rest []string
	// Downloads links to the figure in other formats.
	Downloads []indexLink
	Sources   []indexSource
}

// indexSource is a result that a figure comes from.
type indexSource struct {
	Name  string
	Links []indexLink
}

// indexLink leads to a file. Its target is relative to the page.
type indexLink struct {
	Text, Target string
}

// shownFigures returns the assembled figures that the page shows, by name.
func (d Draft) shownFigures(beingDrawn []string) map[string]indexFigure {
	shown := map[string]indexFigure{}
	for _, figure := range Figures() {
		hasFormat := func(extension string) bool {
			return slices.Contains(beingDrawn, figure.Name) || d.Folder.HasFigure(figure.Name, extension)
		}
		if !hasFormat("svg") || !d.Drawable(figure) {
			continue
		}
		var downloads []indexLink
		for _, extension := range []string{"pdf", "png"} {
			if hasFormat(extension) {
				link := indexLink{Text: strings.ToUpper(extension), Target: figure.Name + "." + extension}
				downloads = append(downloads, link)
			}
		}
		lead, rest := splitCaption(figure.Caption)
		shown[figure.Name] = indexFigure{
			Figure:    figure,
			Lead:      lead,
			Rest:      rest,
			Downloads: downloads,
			Sources:   d.sourcesOf(figure),
		}
	}
	return shown
}

// panelStart matches the end of a sentence and the letter of the panel that the next is about, as in ". (b)".
var panelStart = regexp.MustCompile(`\. (\([a-z](?:\)|, | to ))`)

// splitCaption parts a caption after its first sentence, which says what the figure is about.
// The rest gets a paragraph for each panel. A short caption stays whole.
func splitCaption(caption string) (lead string, rest []string) {
	const longestWholeCaption = 400 // in bytes, which make about four lines

	firstSentence, others, found := strings.Cut(caption, ". ")
	if !found || len(caption) <= longestWholeCaption {
		return caption, nil
	}
	panelsOnOwnLines := panelStart.ReplaceAllString(others, ".\n$1")
	return firstSentence + ".", strings.Split(panelsOnOwnLines, "\n")
}

// sourcesOf returns those of a figure's results that the draft has.
func (d Draft) sourcesOf(figure Figure) []indexSource {
	var sources []indexSource
	for _, name := range figure.Results() {
		if d.has(name) {
			sources = append(sources, indexSource{Name: name, Links: d.linksOf(name)})
		}
	}
	return sources
}

// linksOf returns links to the rows of a result, to its summary and to its config, as far as they exist.
// Outside a checkout of the repository, the manifest stands in for the config, of which it holds a copy.
func (d Draft) linksOf(result string) []indexLink {
	_, isNew := d.New[result]
	var links []indexLink
	linkToResultFile := func(text, path string) {
		if isNew || exists(path) {
			links = append(links, indexLink{Text: text, Target: "../results/" + filepath.Base(path)})
		}
	}
	linkToResultFile("rows", d.Folder.CSV(result))
	linkToResultFile("summary", d.Folder.Summary(result))
	for _, configs := range []string{"configs/", "configs/extras/"} {
		config := configs + result + ".yaml"
		if hasFile(d.Folder, config) {
			return append(links, indexLink{Text: "config", Target: "../" + config})
		}
	}
	linkToResultFile("config", d.Folder.Manifest(result))
	return links
}

// hasFile reports whether a folder has a file, whose path is relative to it.
func hasFile(folder store.Folder, path string) bool { return exists(paths.Join(string(folder), path)) }

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
