package analysis

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"path/filepath"
)

// fileFormat says how files of one format hold a stamp.
type fileFormat struct {
	// beginning is what every such file starts with.
	beginning string
	// ending stands at or near the end of every such file. The stamp goes just before it.
	ending string
	// wrap turns the text of a stamp into something that viewers pass over.
	wrap func(text string) []byte
}

var formatsByExtension = map[string]fileFormat{
	".svg":  {beginning: "<?xml", ending: "</svg>", wrap: markupComment},
	".html": {beginning: "<!DOCTYPE", ending: "</html>", wrap: markupComment},
	".pdf":  {beginning: "%PDF", ending: "startxref", wrap: pdfComment},
	".png":  {beginning: "\x89PNG", ending: "\x00\x00\x00\x00IEND", wrap: pngComment},
}

func formatOf(file File) fileFormat { return formatsByExtension[filepath.Ext(file.Path)] }

// looksWhole reports whether some content has both the beginning and the ending of the format.
func (f fileFormat) looksWhole(content []byte) bool {
	return bytes.HasPrefix(content, []byte(f.beginning)) && bytes.Contains(content, []byte(f.ending))
}

func markupComment(text string) []byte { return []byte("<!-- " + text + " -->\n") }

func pdfComment(text string) []byte { return []byte("% " + text + "\n") }

// pngComment returns a text chunk. A chunk of a PNG file consists of the length of its data, its
// type, the data, and a checksum of the type and the data.
func pngComment(text string) []byte {
	const chunkType = "tEXt"

	data := "Comment\x00" + text
	typeAndData := []byte(chunkType + data)
	chunk := binary.BigEndian.AppendUint32(nil, uint32(len(data)))
	chunk = append(chunk, typeAndData...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(typeAndData))
}
