package main

import (
	"encoding/json"
	"strings"

	"github.com/spf13/pflag"

	"example.com/acam/internal/plotblock"
)

// addPlotFlags adds a flag for each key of the plot block.
func addPlotFlags(flags *pflag.FlagSet) {
	for _, key := range plotblock.Keys() {
		name := plotFlagName(key)
		switch {
		case key.Form == plotblock.Switch:
			flags.Bool(name, false, key.Meaning)
		case key.IsList():
			flags.StringSlice(name, nil, key.Meaning+" Separate the `values` by commas.")
		default:
			flags.String(name, "", key.Meaning)
		}
	}
}

// plotOverrides returns the plot flags that were given, as "key=value".
func plotOverrides(flags *pflag.FlagSet) []string {
	var overrides []string
	for _, key := range plotblock.Keys() {
		flag := flags.Lookup(plotFlagName(key))
		value := plotFlagValue(flag)
		if flag.Changed && value != "" {
			overrides = append(overrides, key.Name+"="+value)
		}
	}
	return overrides
}

func plotFlagName(key plotblock.Key) string { return strings.ReplaceAll(key.Name, "_", "-") }

// plotFlagValue returns a flag's value as a config would hold it. A list becomes JSON, which is
// also YAML.
func plotFlagValue(flag *pflag.Flag) string {
	list, isList := flag.Value.(pflag.SliceValue)
	if !isList {
		return flag.Value.String()
	}
	text, _ := json.Marshal(list.GetSlice()) // strings always marshal
	return string(text)
}
