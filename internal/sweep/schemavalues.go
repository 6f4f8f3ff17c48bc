package sweep

import (
	"math"
	"strconv"

	"example.com/acam/internal/param"
)

// documented adds a parameter's meaning and default to its schema, and returns that. A default
// that is only a description, such as "by experiment", is left out.
func documented(schema object, p param.Param) object {
	schema["description"] = p.Meaning
	if p.Kind == param.Text {
		return schema // any description would pass for a value
	}
	if number, err := strconv.ParseFloat(p.Default, 64); err == nil && !math.IsInf(number, 0) {
		schema["default"] = number
		return schema
	}
	if _, err := p.Parse(p.Default); err == nil {
		schema["default"] = p.Default
	}
	return schema
}

// valueSchema describes a single value of a parameter.
func valueSchema(p param.Param) object {
	switch {
	case p.Numeric():
		return numberSchema(p)
	case p.Kind == param.Degrees:
		return referenceTo("degrees")
	case len(p.Choices) > 0:
		return object{"enum": p.Choices}
	default:
		return object{"type": "string"}
	}
}

// numberSchema describes a number. An editor takes 4%, 1_000 and auto for strings, so the schema
// allows those too. Its limits apply only to numbers, and its pattern only to strings.
func numberSchema(p param.Param) object {
	schema := numberOrString()
	if p.Kind == param.Count {
		schema["type"] = []string{"integer", "string"}
	}
	schema["minimum"] = p.Min
	if !math.IsInf(p.Max, 1) {
		schema["maximum"] = p.Max
	}
	schema["pattern"] = numberPattern(p)
	return schema
}

func numberPattern(p param.Param) string {
	pattern := `[0-9_.]+([eE][+-]?[0-9]+)?`
	if p.Min < 0 {
		pattern = "-?" + pattern
	}
	if p.Kind == param.Fraction {
		pattern += " ?%?"
	}
	if p.Kind == param.Real && math.IsInf(p.Max, 1) {
		pattern += `|\.?inf`
	}
	if p.Default == param.Auto {
		pattern += "|" + param.Auto
	}
	return "^(" + pattern + ")$"
}

func numberOrString() object { return object{"type": []string{"number", "string"}} }

func rangeSchema() object {
	properties := object{
		"from":  numberOrString(),
		"to":    numberOrString(),
		"step":  numberOrString(),
		"count": object{"type": "integer", "minimum": rangeCount.Min, "maximum": rangeCount.Max},
		"scale": object{"enum": rangeScales},
	}
	schema := closedObject(properties, "from", "to")
	schema["oneOf"] = []object{requires("step"), requires("count")}
	return schema
}

// degreesSchema describes a degree distribution: as a number, in compact form, or by keys.
func degreesSchema() object {
	degree := valueSchema(param.Degree)
	probability := valueSchema(param.Probability)
	weights := object{"type": "object", "additionalProperties": valueSchema(param.Weight)}
	compactForm := object{"type": "string", "pattern": `^(auto|(geometric|(edge_)?weights|fill)\(.+\))$`}
	return anyOf(
		degree,
		compactForm,
		closedObject(object{"constant": degree}, "constant"),
		closedObject(object{"geometric": probability, "min": degree, "max": degree}, "min", "max"),
		closedObject(object{"weights": weights}, "weights"),
		closedObject(object{"edge_weights": weights}, "edge_weights"),
	)
}
