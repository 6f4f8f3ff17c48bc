package sweep

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/acam/internal/param"
)

func TestValuesAsPeopleTypeThem(t *testing.T) {
	tests := []struct{ name, typed, want string }{
		{name: "n", typed: "1e3", want: "1000"},
		{name: "n", typed: "010", want: "10"},
		{name: "n", typed: "1_000", want: "1000"},
		{name: "n", typed: `"250"`, want: "250"},
		{name: "n", typed: "250.0", want: "250"},
		{name: "n", typed: "[250,500]", want: "250|500"},
		{name: "n", typed: "{from: 100, to: 10000, count: 5, scale: log}", want: "100|316|1000|3162|10000"},
		{name: "n", typed: "[50, {from: 300, to: 100, step: -100}]", want: "50|300|200|100"},
		{name: "n", typed: "{from: 20, to: 22, count: 9}", want: "20|21|22"},
		{name: "corruption", typed: "4%", want: "0.04"},
		{name: "corruption", typed: "7.3 %", want: "0.073"},
		{name: "corruption", typed: ".5", want: "0.5"},
		{name: "corruption", typed: "[0,0.1]", want: "0|0.1"},
		{name: "corruption", typed: "[0,2%,4%]", want: "0|0.02|0.04"},
		{name: "corruption", typed: "{from: 0, to: 0.3, step: 0.1}", want: "0|0.1|0.2|0.3"},
		{name: "corruption", typed: "{FROM: 1%, To: 3%, count: 3}", want: "0.01|0.02|0.03"},
		{name: "beta", typed: "[.inf, 4.50]", want: "inf|4.5"},
		{name: "beta", typed: "Inf", want: "inf"},
		{name: "beta", typed: "+.INF", want: "inf"},
		{name: "beta", typed: "{from: 1, to: 10, count: 3, scale: log}", want: "1|3.162|10"},
		{name: "beta", typed: "{from: 1, to: 2, count: 4}", want: "1|1.33333333333|1.66666666667|2"},
		{name: "decoder", typed: "Higher_Order", want: "higher-order"},
		{name: "input_degree", typed: "{from: 3, to: 5, step: 1}", want: "3|4|5"},
		{name: "input_degree", typed: "{constant: 4}", want: "4"},
		{name: "input_degree", typed: "{geometric: 85%, min: 5, max: 10}", want: "geometric(0.85 5..10)"},
		{
			name:  "input_degree",
			typed: "[{weights: {4: 1, 3: 0.50}}, Weights(5:1)]",
			want:  "weights(3:0.5 4:1)|weights(5:1)",
		},
		{
			name:  "input_degree",
			typed: "[{edge_weights: {3: 0.5, 6: 0.5}}, Edge-Weights(4:1)]",
			want:  "edge_weights(3:0.5 6:0.5)|edge_weights(4:1)",
		},
		{name: "node_degree", typed: "{min: 3, max: 7}", want: "fill(3..7)"},
	}
	for _, test := range tests {
		t.Run(test.name+"="+test.typed, func(t *testing.T) {
			text := fmt.Sprintf("Experiment: Recall\nPARAMS:\n  %s: %s\n", strings.ToUpper(test.name), test.typed)
			expectValues(t, parse(t, text), test.name, test.want)
		})
	}
}

// A point must have the same cache key whether a range or a list has given it.
func TestDecimalStepsGiveTheValuesThatAListWould(t *testing.T) {
	thousandths := func(count int) string { return param.FormatNumber(float64(count) / 1000) }
	rng := rand.New(rand.NewPCG(5, 6))
	for range 30 {
		from := rng.IntN(200)
		step := 1 + rng.IntN(30)
		to := from + step*rng.IntN(10)
		var listed []string
		for value := from; value <= to; value += step {
			listed = append(listed, thousandths(value))
		}
		override := fmt.Sprintf("corruption={from: %s, to: %s, step: %s}",
			thousandths(from), thousandths(to), thousandths(step))
		config := parse(t, "experiment: recall", override)
		expectValues(t, config, "corruption", strings.Join(listed, "|"))
	}
}
