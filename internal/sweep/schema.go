package sweep

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
)

type object = map[string]any

// Schema returns the JSON Schema of a config. It describes the clean spelling of each
// key, for editors; Load accepts more.
func Schema() []byte {
	properties := describeKeys(sizeKeys, valueSchema)
	properties["experiment"] = object{"enum": experiments.Names(), "description": "What to simulate."}
	properties["params"] = object{"type": "object", "description": "Each a value, a list or a range. The sweep is their product."}
	properties["cases"] = object{"type": "array", "minItems": 1, "description": "Parameters that go together. Each case is crossed with params, and overrides them."}
	properties["stop"] = object{"type": "object", "anyOf": []object{{"required": []string{widthKey.Name}}, {"required": []string{failuresKey.Name}}}, "description": "Stop a point once it is known well enough."}
	properties["plot"] = object{"type": "object", "description": "Choices for the plot."}

	definitions := definitions{"degrees": degreesSchema(), "range": rangeSchema()}
	maps.Copy(properties["stop"].(object), closed(describeKeys(stopKeys, valueSchema)))
	maps.Copy(properties["plot"].(object), closed(describeKeys(plotblock.Params(), plotSchema)))
	var branches []object
	for _, kind := range experiments.Kinds() {
		params := describeKeys(kind.Params(), definitions.swept)
		for _, name := range kind.Params().Names() {
			params[name] = definitions.share(name, params[name])
		}
		own := definitions.share(kind.Name+"-params", closed(params))
		measure := definitions.share(kind.Name+"-measure", object{"enum": stats.Names(kind.Measures)})
		parameter := definitions.share(kind.Name+"-parameter", object{"enum": slices.DeleteFunc(append(kind.Params().Names(), kind.Measures[0].Along), func(name string) bool { return name == "" })})
		either := object{"anyOf": []object{parameter, measure}}
		branches = append(branches, object{
			"if": object{"properties": object{"experiment": object{"const": kind.Name}}, "required": []string{"experiment"}},
			"then": object{"properties": object{
				"params": own, "cases": object{"items": own}, "stop": object{"properties": object{measureKey.Name: measure}},
				"plot": object{"properties": object{"x": either, "y": either, "z": measure, "series": parameter, "panels": parameter}},
			}},
		})
	}
	schema := closed(properties, "experiment")
	schema["$schema"], schema["title"] = "http://json-schema.org/draft-07/schema#", "runexp config"
	schema["allOf"], schema["definitions"] = branches, object(definitions)
	return []byte(outline(schema, "") + "\n")
}

// definitions holds each part of the schema once.
type definitions object

// share returns a reference to a schema, which it defines unless an equal one is there.
func (d definitions) share(name string, schema any) object {
	for _, known := range slices.Sorted(maps.Keys(d)) {
		if reflect.DeepEqual(d[known], schema) {
			return object{"$ref": "#/definitions/" + known}
		}
	}
	for stem, variant := name, 2; d[name] != nil; variant++ {
		name = fmt.Sprint(stem, "-", variant)
	}
	d[name] = schema
	return object{"$ref": "#/definitions/" + name}
}

// outline returns JSON in which whatever fits on a line stays on one.
func outline(value any, indent string) string {
	flat, _ := json.Marshal(value) // the schema holds only plain, finite values
	var parts []string
	if entries, ok := value.(object); ok && len(flat) > 180 {
		for _, key := range slices.Sorted(maps.Keys(entries)) {
			parts = append(parts, strconv.Quote(key)+": "+outline(entries[key], indent+" "))
		}
	} else if items, ok := value.([]object); ok && len(flat) > 180 {
		for _, item := range items {
			parts = append(parts, outline(item, indent+" "))
		}
	} else {
		return string(flat)
	}
	return fmt.Sprintf("%c\n%s %s\n%[2]s%[4]c", flat[0], indent, strings.Join(parts, ",\n "+indent), flat[len(flat)-1])
}

func closed(properties object, required ...string) object {
	schema := object{"type": "object", "properties": properties, "additionalProperties": false}
	if len(required) > 0 {
		schema["required"] = required
	}
	return schema
}

func describeKeys(keys param.Set, schemaOf func(param.Param) object) object {
	properties := object{}
	for _, p := range keys {
		schema := schemaOf(p)
		schema["description"] = p.Meaning
		if number, err := strconv.ParseFloat(p.Default, 64); err == nil && !math.IsInf(number, 0) {
			schema["default"] = number
		} else if _, err := p.Parse(p.Default); err == nil && p.Default != "false" && p.Kind != param.Text {
			schema["default"] = p.Default
		}
		properties[p.Name] = schema
	}
	return properties
}

func valueSchema(p param.Param) object {
	switch {
	case p.Kind == param.Degrees:
		return object{"$ref": "#/definitions/degrees"}
	case len(p.Choices) > 0 && p.Choices[0] == "false":
		return object{"type": "boolean"}
	case len(p.Choices) > 0:
		return object{"enum": p.Choices}
	case !p.Numeric():
		return object{"type": "string"}
	}
	// Numeric limits apply only to numbers, and the pattern only to strings.
	schema, pattern := object{"type": []string{"number", "string"}, "minimum": p.Min}, `[0-9_.]+([eE][+-]?[0-9]+)?`
	switch {
	case p.Kind == param.Count:
		schema["type"] = []string{"integer", "string"}
	case p.Kind == param.Fraction:
		pattern += " ?%?"
	case math.IsInf(p.Max, 1):
		pattern += `|\.?inf`
	}
	if !math.IsInf(p.Max, 1) {
		schema["maximum"] = p.Max
	}
	if p.Default == param.Auto {
		pattern += "|" + param.Auto
	}
	schema["pattern"] = "^(" + pattern + ")$"
	return schema
}

// swept describes a value, a range, or a list of those.
func (d definitions) swept(p param.Param) object {
	one := valueSchema(p)
	if p.Numeric() || p.Kind == param.Degrees {
		one = object{"anyOf": []object{one, {"$ref": "#/definitions/range"}}}
	}
	one = d.share(p.Name+"-value", one)
	return object{"anyOf": []object{one, {"type": "array", "minItems": 1, "items": one}}}
}

func plotSchema(p param.Param) object {
	if plotblock.Keys()[slices.Index(plotblock.Params().Names(), p.Name)].IsList() {
		return object{"type": "array", "items": object{"type": []string{"number", "string"}}}
	}
	return valueSchema(p)
}

func rangeSchema() object {
	number := object{"type": []string{"number", "string"}}
	schema := closed(object{
		"from": number, "to": number, "step": number,
		"count": object{"type": "integer", "minimum": 2, "maximum": MaxValues}, "scale": object{"enum": []string{"linear", "log"}},
	}, "from", "to")
	schema["oneOf"] = []object{{"required": []string{"step"}}, {"required": []string{"count"}}}
	return schema
}

func degreesSchema() object {
	degree, weights := valueSchema(param.Degree), object{"type": "object", "additionalProperties": valueSchema(param.Weight)}
	return object{"anyOf": []object{
		degree,
		{"type": "string", "pattern": `^(auto|(geometric|(edge_)?weights|fill)\(.+\))$`},
		closed(object{"constant": degree}, "constant"),
		closed(object{"geometric": valueSchema(param.Probability), "min": degree, "max": degree}, "min", "max"),
		closed(object{"weights": weights}, "weights"), closed(object{"edge_weights": weights}, "edge_weights"),
	}}
}
