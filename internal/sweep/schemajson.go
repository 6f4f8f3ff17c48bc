package sweep

import (
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// maxOneLineJSON is the length in bytes up to which a part of the schema stays on one line.
const maxOneLineJSON = 180

// formatJSON returns JSON in which whatever fits on a line stays on one. The indent is that of
// the line on which the value starts.
func formatJSON(value any, indent string) string {
	oneLine, _ := json.Marshal(value) // the schema holds only plain, finite values
	if len(oneLine) <= maxOneLineJSON {
		return string(oneLine)
	}

	innerIndent := indent + " "
	var lines []string
	switch value := value.(type) {
	case object:
		for _, key := range slices.Sorted(maps.Keys(value)) {
			lines = append(lines, innerIndent+strconv.Quote(key)+": "+formatJSON(value[key], innerIndent))
		}
		return "{\n" + strings.Join(lines, ",\n") + "\n" + indent + "}"
	case []object:
		for _, item := range value {
			lines = append(lines, innerIndent+formatJSON(item, innerIndent))
		}
		return "[\n" + strings.Join(lines, ",\n") + "\n" + indent + "]"
	default:
		return string(oneLine)
	}
}
