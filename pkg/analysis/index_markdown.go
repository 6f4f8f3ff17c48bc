package analysis

import (
	"bytes"
	"html/template"
	"path"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"example.com/acam/internal/store"
)

// renderMarkdown turns some of the report's text into HTML. The report's links are written for the
// folder docs. Each is made to lead to the same place from the page, or else becomes plain text.
func renderMarkdown(markdown string, targets linkTargets) (template.HTML, error) {
	source := []byte(markdown)
	converter := goldmark.New(goldmark.WithExtensions(extension.Typographer))
	document := converter.Parser().Parse(text.NewReader(source))
	for _, link := range linksWithin(document) {
		target, found := targets.fromPage(string(link.Destination))
		if found {
			link.Destination = []byte(target)
		} else {
			replaceByItsText(link)
		}
	}
	var rendered bytes.Buffer
	if err := converter.Renderer().Render(&rendered, source, document); err != nil {
		return "", err
	}
	// The converter escapes all text and leaves out raw HTML, so the template may trust what it gives.
	return template.HTML(rendered.String()), nil
}

func linksWithin(node ast.Node) []*ast.Link {
	if link, isLink := node.(*ast.Link); isLink {
		return []*ast.Link{link}
	}
	var links []*ast.Link
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		links = append(links, linksWithin(child)...)
	}
	return links
}

func replaceByItsText(link *ast.Link) {
	parent := link.Parent()
	for link.HasChildren() {
		parent.InsertBefore(parent, link, link.FirstChild())
	}
	parent.RemoveChild(parent, link)
}

// linkTargets is what the page can link to: its own sections and figures, and the files of its folder.
type linkTargets struct {
	folder  store.Folder
	anchors map[string]bool
}

// fromPage takes the target of a link that was written for the folder docs, and returns the target that the
// page needs instead. A link to a section, a figure or the claims stays on the page, which shows those itself.
// The second result is false if the page cannot reach the target.
func (t linkTargets) fromPage(target string) (newTarget string, found bool) {
	if strings.Contains(target, "://") {
		return target, true
	}
	file, anchor, _ := strings.Cut(target, "#")
	inFolder := path.Join("docs", file)
	switch {
	case file == "": // a section of the report
		return target, t.anchors[anchor]
	case inFolder == "docs/claims.md":
		return "#claims", true
	case path.Dir(inFolder) == "figures":
		figure := strings.TrimSuffix(path.Base(file), path.Ext(file))
		return "#" + figure, t.anchors[figure]
	default:
		return "../" + path.Join("docs", target), hasFile(t.folder, inFolder)
	}
}
