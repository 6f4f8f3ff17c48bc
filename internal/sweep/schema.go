package sweep

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"example.com/acam/experiments"
	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
)

// object is a JSON object: a schema, or a part of one.
type object = map[string]any

// Schema returns the JSON Schema of a config. It describes the clean spelling of each
// key, for editors; Load accepts more.
func Schema() []byte {
	shared := definitions{"degrees": degreesSchema(), "range": rangeSchema()}
	var rules []object
	for _, kind := range experiments.Kinds() {
		rules = append(rules, shared.experimentRule(kind))
	}

	schema := closedObject(topLevelProperties(), "experiment")
	schema["$schema"] = "http://json-schema.org/draft-07/schema#"
	schema["title"] = "runexp config"
	schema["allOf"] = rules
	schema["definitions"] = object(shared)
	return []byte(formatJSON(schema, "") + "\n")
}

// topLevelProperties describes the keys of a config as far as they are the same for every experiment.
func topLevelProperties() object {
	properties := propertiesOf(samplingKeys)
	properties["experiment"] = object{
		"enum":        experiments.Names(),
		"description": "What to simulate.",
	}
	properties["params"] = object{
		"type":        "object",
		"description": "Each a value, a list or a range. The sweep is their product.",
	}
	properties["cases"] = object{
		"type":        "array",
		"minItems":    1,
		"description": "Parameters that go together. Each case is crossed with params, and overrides them.",
	}
	properties["stop"] = stopSchema()
	properties["plot"] = plotSchema()
	return properties
}

func stopSchema() object {
	schema := closedObject(propertiesOf(stopKeys))
	schema["anyOf"] = []object{requires(intervalWidthKey.Name), requires(failuresKey.Name)}
	schema["description"] = "Stop a point once it is known well enough."
	return schema
}

func plotSchema() object {
	properties := object{}
	for _, key := range plotblock.Keys() {
		switch {
		case key.Form == plotblock.Switch:
			properties[key.Name] = object{"type": "boolean", "description": key.Meaning}
		case key.IsList():
			properties[key.Name] = object{"type": "array", "items": numberOrString(), "description": key.Meaning}
		default:
			properties[key.Name] = documented(valueSchema(key.Param), key.Param)
		}
	}
	schema := closedObject(properties)
	schema["description"] = "Choices for the plot."
	return schema
}

// propertiesOf describes keys that each take a single value.
func propertiesOf(keys param.Set) object {
	properties := object{}
	for _, key := range keys {
		properties[key.Name] = documented(valueSchema(key), key)
	}
	return properties
}

// definitions holds, by name, the parts of the schema that others refer to. Each is there once.
type definitions object

// experimentRule returns what holds for a config if it names the given experiment.
func (d definitions) experimentRule(kind *experiments.Kind) object {
	params := d.paramsSchema(kind)
	measure := d.share(kind.Name+"-measure", object{"enum": stats.Names(kind.Measures)})
	parameterNames := kind.Params().Names()
	if along := kind.Measures[0].Along; along != "" {
		parameterNames = append(parameterNames, along) // a plot treats it like a parameter
	}
	parameter := d.share(kind.Name+"-parameter", object{"enum": parameterNames})

	condition := requires("experiment")
	condition["properties"] = object{"experiment": object{"const": kind.Name}}
	consequences := object{
		"params": params,
		"cases":  object{"items": params},
		"stop":   object{"properties": object{measureKey.Name: measure}},
		"plot":   object{"properties": plotColumnProperties(parameter, measure)},
	}
	return object{"if": condition, "then": object{"properties": consequences}}
}

// plotColumnProperties describes the plot keys that name a column, from the schemas of an
// experiment's parameter names and measure names.
func plotColumnProperties(parameter, measure object) object {
	schemaOfForm := map[plotblock.Form]object{
		plotblock.Parameter:          parameter,
		plotblock.Measure:            measure,
		plotblock.ParameterOrMeasure: anyOf(parameter, measure),
	}
	properties := object{}
	for _, key := range plotblock.Keys() {
		if schema, namesColumn := schemaOfForm[key.Form]; namesColumn {
			properties[key.Name] = schema
		}
	}
	return properties
}

// paramsSchema describes the params block of an experiment, or one of its cases.
func (d definitions) paramsSchema(kind *experiments.Kind) object {
	properties := object{}
	for _, p := range kind.Params() {
		schema := documented(d.axisSchema(p), p)
		properties[p.Name] = d.share(p.Name, schema)
	}
	return d.share(kind.Name+"-params", closedObject(properties))
}

// axisSchema describes a value, a range, or a list of those.
func (d definitions) axisSchema(p param.Param) object {
	item := valueSchema(p)
	if p.Numeric() || p.Kind == param.Degrees {
		item = anyOf(item, referenceTo("range"))
	}
	sharedItem := d.share(p.Name+"-value", item)
	list := object{"type": "array", "minItems": 1, "items": sharedItem}
	return anyOf(sharedItem, list)
}

// share returns a reference to a schema. Unless an equal one is defined already, it defines it
// under the name, or under name-2, name-3 and so on if that is taken.
func (d definitions) share(name string, schema object) object {
	for _, known := range slices.Sorted(maps.Keys(d)) {
		if reflect.DeepEqual(d[known], schema) {
			return referenceTo(known)
		}
	}
	freeName := name
	for variant := 2; d[freeName] != nil; variant++ {
		freeName = fmt.Sprintf("%s-%d", name, variant)
	}
	d[freeName] = schema
	return referenceTo(freeName)
}

func referenceTo(definition string) object { return object{"$ref": "#/definitions/" + definition} }

func anyOf(alternatives ...object) object { return object{"anyOf": alternatives} }

func requires(key string) object { return object{"required": []string{key}} }

// closedObject describes a mapping that has no other keys than the given properties.
func closedObject(properties object, required ...string) object {
	schema := object{"type": "object", "properties": properties, "additionalProperties": false}
	if len(required) > 0 {
		schema["required"] = required
	}
	return schema
}
