// Package plotblock declares the options of a config's plot block.
//
// An option is a field of Plot and its line in KeysOf. The reading of YAML, the flags of
// runexp plot, the schema and the reference all follow from that line.
package plotblock

import "encoding/json"

// Plot holds the choices of a config's plot block. Empty ones are automatic. KeysOf says what
// each means.
//
// Manifests and the stamps of figures hold its JSON, so the fields keep their order. A new one
// goes last, and is omitted when empty.
type Plot struct {
	Title  string `json:"title,omitempty"`
	X      string `json:"x,omitempty"`
	Y      string `json:"y,omitempty"`
	Series string `json:"series,omitempty"`
	Panels string `json:"panels,omitempty"`
	LogX   bool   `json:"log_x,omitempty"`
	LogY   bool   `json:"log_y,omitempty"`

	Kind   string `json:"kind,omitempty"`
	Z      string `json:"z,omitempty"`
	LogZ   bool   `json:"log_z,omitempty"`
	XLabel string `json:"x_label,omitempty"`
	YLabel string `json:"y_label,omitempty"`
	ZLabel string `json:"z_label,omitempty"`
	// A range has two ends, each a number or "auto".
	XRange   []string `json:"x_range,omitempty"`
	YRange   []string `json:"y_range,omitempty"`
	ZRange   []string `json:"z_range,omitempty"`
	WidthMM  float64  `json:"width_mm,omitempty"`
	HeightMM float64  `json:"height_mm,omitempty"`
	FontSize float64  `json:"font_size,omitempty"`
	Colors   []string `json:"colors,omitempty"` // as #rrggbb
	Legend   string   `json:"legend,omitempty"`
	Labels   []string `json:"labels,omitempty"`
}

// The kinds of plot.
const (
	Curves       = "curves"
	Heatmap      = "heatmap"
	Distribution = "distribution"
)

// JSON returns the choices as a manifest holds them.
func (p Plot) JSON() []byte {
	text, _ := json.Marshal(p) // its types always marshal
	return text
}

// IsZero reports whether every choice is automatic.
func (p Plot) IsZero() bool { return string(p.JSON()) == "{}" }
