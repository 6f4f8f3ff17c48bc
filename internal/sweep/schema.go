package sweep

import (
	"encoding/json"
	"math"
	"strconv"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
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
	properties["stop"] = object{"type": "object", "required": []string{widthKey.Name}, "description": "Stop a point once its interval is narrow enough."}
	properties["plot"] = object{"type": "object", "description": "Choices for the plot."}

	definitions := object{"degrees": degreesSchema(), "range": rangeSchema()}
	var branches []object
	for _, kind := range experiments.Kinds() {
		definitions[kind.Name] = closed(describeKeys(kind.Params(), sweptSchema))
		params, measures := kind.Params().Names(), stats.Names(kind.Measures)
		choices := map[string][]string{
			xKey.Name: horizontals(kind), seriesKey.Name: params, panelsKey.Name: params, yKey.Name: measures, measureKey.Name: measures,
		}
		setting := func(p param.Param) object {
			if names, named := choices[p.Name]; named && len(names) > 0 {
				p.Choices = names
			}
			return valueSchema(p)
		}
		reference := object{"$ref": "#/definitions/" + kind.Name}
		branches = append(branches, object{
			"if": object{"properties": object{"experiment": object{"const": kind.Name}}, "required": []string{"experiment"}},
			"then": object{"properties": object{
				"params": reference, "cases": object{"items": reference},
				"stop": closed(describeKeys(stopKeys, setting)), "plot": closed(describeKeys(plotKeys, setting)),
			}},
		})
	}
	schema := closed(properties, "experiment")
	schema["$schema"], schema["title"] = "http://json-schema.org/draft-07/schema#", "runexp config"
	schema["allOf"], schema["definitions"] = branches, definitions
	text, _ := json.MarshalIndent(schema, "", " ") // it holds only plain, finite values
	return append(text, '\n')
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
		} else if _, err := p.Parse(p.Default); err == nil && p.Default != truths[0] {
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
	case len(p.Choices) > 0 && p.Choices[0] == truths[0]:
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

func sweptSchema(p param.Param) object {
	forms := []object{valueSchema(p)}
	if p.Numeric() || p.Kind == param.Degrees {
		forms = append(forms, object{"$ref": "#/definitions/range"})
	}
	list := object{"type": "array", "minItems": 1, "items": object{"anyOf": forms}}
	return object{"anyOf": append(forms[:len(forms):len(forms)], list)}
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
	degree := valueSchema(param.Degree)
	return object{"anyOf": []object{
		degree,
		{"type": "string", "pattern": `^(auto|(geometric|weights|fill)\(.+\))$`},
		closed(object{"constant": degree}, "constant"),
		closed(object{"geometric": valueSchema(param.Probability), "min": degree, "max": degree}, "min", "max"),
		closed(object{"weights": object{"type": "object", "additionalProperties": valueSchema(param.Weight)}}, "weights"),
	}}
}
