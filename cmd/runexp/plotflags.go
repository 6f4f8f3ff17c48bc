package main

import (
	"cmp"
	"encoding/json"
	"strings"

	"github.com/spf13/pflag"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/sweep"
)

// addPlotFlags adds a flag for each key of the plot block.
func addPlotFlags(flags *pflag.FlagSet) {
	for _, key := range sweep.PlotKeys {
		switch name := strings.ReplaceAll(key.Name, "_", "-"); {
		case key.IsSwitch():
			flags.Bool(name, false, key.Meaning)
		case key.List:
			flags.StringSlice(name, nil, key.Meaning+" Separate the `values` by commas.")
		default:
			flags.String(name, "", key.Meaning)
		}
	}
}

// plotOverrides returns the plot flags that were given, as "key=value".
func plotOverrides(flags *pflag.FlagSet) (overrides []string) {
	for _, key := range sweep.PlotKeys {
		flag := flags.Lookup(strings.ReplaceAll(key.Name, "_", "-"))
		value := flag.Value.String()
		if list, ok := flag.Value.(pflag.SliceValue); ok {
			text, _ := json.Marshal(list.GetSlice()) // strings always marshal
			value = string(text)
		}
		if flag.Changed && value != "" {
			overrides = append(overrides, key.Name+"="+value)
		}
	}
	return overrides
}

// makeWay drops the stored choices that flags make meaningless: those of an axis that gets
// another quantity, and the arrangement as a whole if part of it is given.
func makeWay(stored plotblock.Plot, flags *pflag.FlagSet) plotblock.Plot {
	kind, _ := flags.GetString("kind")
	if kind == "" && flags.Changed("z") {
		kind = plotblock.Heatmap
	}
	if kind != "" && kind != cmp.Or(stored.Kind, plotblock.Curves) {
		return plotblock.Plot{Title: stored.Title, WidthMM: stored.WidthMM, HeightMM: stored.HeightMM, FontSize: stored.FontSize}
	}
	if flags.Changed("x") || flags.Changed("series") || flags.Changed("panels") {
		stored.X, stored.Series, stored.Panels, stored.XLabel, stored.XRange, stored.Labels = "", "", "", "", nil, nil
	}
	if flags.Changed("y") {
		stored.YLabel, stored.YRange = "", nil
	}
	if flags.Changed("z") {
		stored.ZLabel, stored.ZRange = "", nil
	}
	return stored
}
