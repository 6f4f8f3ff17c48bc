package graph

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"strconv"
)

// inputsFirstMark ends the first line of an alist file that has more constraints than inputs.
// Other programs refuse comments, but pass over white space.
const inputsFirstMark = "\t\t"

// WriteAlist writes the graph in alist format, inputs first, padded with zeros. ReadFile
// reads it back that way whichever layer is larger.
func (g *Bipartite) WriteAlist(w io.Writer) error {
	if g.Inputs() < g.Nodes() {
		return g.writeAlist(w, inputsFirstMark)
	}
	return g.writeAlist(w, "")
}

// Digest returns the SHA-256 of the graph as a plain, padded alist file, in hexadecimal. It
// does not depend on the form that the graph was read from.
func (g *Bipartite) Digest() string {
	hash := sha256.New()
	_ = g.writeAlist(hash, "") // a hash takes whatever it is given
	return hex.EncodeToString(hash.Sum(nil))
}

func (g *Bipartite) writeAlist(w io.Writer, mark string) error {
	out := bufio.NewWriter(w)
	var text []byte
	zeros := bytes.Repeat([]byte(" 0"), max(g.byInput.maxDegree(), g.byNode.maxDegree()))
	writeLine := func(count, width int, value func(k int) int) {
		text = text[:0]
		for k := range count {
			text = strconv.AppendInt(append(text, ' '), int64(value(k)), 10)
		}
		if count == 0 {
			text, count = append(text, " 0"...), 1
		}
		_, _ = out.Write(text[1:]) // Flush reports any error
		_, _ = out.Write(zeros[:2*max(0, width-count)])
		_ = out.WriteByte('\n')
	}
	fmt.Fprintf(out, "%d %d%s\n%d %d\n", g.Inputs(), g.Nodes(), mark, g.byInput.maxDegree(), g.byNode.maxDegree())
	layers := []adjacency{g.byInput, g.byNode}
	for _, layer := range layers {
		writeLine(layer.size(), 0, func(i int) int { return len(layer.of(i)) })
	}
	for _, layer := range layers {
		width := layer.maxDegree()
		for i := range layer.size() {
			writeLine(len(layer.of(i)), width, func(k int) int { return int(layer.of(i)[k]) + 1 })
		}
	}
	return out.Flush()
}

// WriteMatrixMarket writes the parity-check matrix: a row per constraint node and
// a column per input.
func (g *Bipartite) WriteMatrixMarket(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%%%%MatrixMarket matrix coordinate integer general\n%d %d %d\n", g.Nodes(), g.Inputs(), g.Edges())
	for node := range g.Nodes() {
		for _, input := range g.InputsOf(node) {
			fmt.Fprintf(out, "%d %d 1\n", node+1, input+1)
		}
	}
	return out.Flush()
}
