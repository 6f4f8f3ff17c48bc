package claims

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// madeUp changes results. Each edit is "RESULT COLUMN=VALUE" and then the cells that a row must
// have to be changed. A value of @NAME copies another column, and A/B exchanges two values.
func madeUp(t *testing.T, results table.Results, edits string) table.Results {
	t.Helper()
	results = maps.Clone(results)
	for edit := range strings.SplitSeq(edits, "; ") {
		words := strings.Fields(edit)
		column, value, _ := strings.Cut(words[1], "=")
		one, other, exchange := strings.Cut(value, "/")
		header := results[words[0]].Table().Header()
		data, cells, place := table.New(words[0], header), make([]string, len(header)), slices.Index(header, column)
		for _, row := range results[words[0]] {
			for i, name := range header {
				cells[i] = row.Text(name)
			}
			switch {
			case slices.ContainsFunc(words[2:], func(cell string) bool { return row.Describe(strings.Split(cell, "=")[:1]) != cell }):
			case exchange:
				cells[place] = cmp.Or(map[string]string{one: other, other: one}[cells[place]], cells[place])
			case value[0] == '@':
				cells[place] = row.Text(value[1:])
			default:
				cells[place] = value
			}
			data.Append(cells, row.Line())
		}
		results[words[0]] = data.Rows()
	}
	return results
}

// otherWorlds gives each statement made-up rows, and the verdict on each reading: + for holds,
// ~ for in the limit, ? for undecided and - for does not hold.
var otherWorlds = map[string][][2]string{
	"The number of stable states":    {{"fig3a log2_states=9 n=1500", "-"}, {"figE5_clique log2_states=@neurons", "?"}},
	"Small networks lie above":       {{"fig3a_small duplicate_nodes=1; fig3a_small log2_states=11 n=200", "+-"}},
	"The self-organised network has": {{"fig5b_growth new_states=9 learning=separate", "-+"}, {"fig5b_growth new_states=9 learning=shared", "+-"}},
	"Many shallow":                   {{"figE14_minima minima=1", "-"}, {"figE14_minima barrier_total=500000", "-"}},
	"Capacity is paid":               {{"figE7_rate constraint_ratio=0.5/0.95", "-"}},
	"The number of errors":           {{"fig3b recovered=0 n=1500; fig3b recovered=@trials corruption=0", "-"}},
	"Below the threshold":            {{"figE12_floor recovered=140", "-"}, {"figE12_floor recovered=@trials input_degree=3 n=4000", "?"}},
	"The probability of recall":      {{"fig3b n=250/1500", "-"}},
	"With 4% of all":                 {{"figE3_hidden recovered=0 clamp_sweeps=0", "+-"}, {"figE3_hidden recovered=0 hidden_noise=0", "-+"}, {"figE3_hidden recovered=@trials", "??"}},
	"The self-organised network cor": {{"fig5c recovered=0", "-"}, {"fig5c_new recovered=0 memory=new n=40", "-"}, {"fig5c_new recovered=0 n=480", "-"}},
	"At finite temperature":          {{"figS2a recovered=0 beta=4", "-"}, {"figS2a recovered=@trials", "?"}},
	"Sample subsets":                 {{"figS1 expansion_total=10 n=250; figS1 expansion_total=@trials subset_fraction=0.01", "-"}},
	"Every small subset":             {{"figE13_subsets poor_subsets=100", "-"}, {"figE13_subsets expands_poorly=0", "+"}},
	"In a random graph":              {{"figE13_stuck sticks=1", "-"}, {"figE13_stuck sticks=0 node_degree=fill(2..6)", "+"}, {"figE13_stuck sticks=0", "?"}},
	"From few errors":                {{"figE14_nearest ended_nearest=0; figE13_stuck sticks=1", "--"}, {"figE14_nearest ended_nearest=@trials", "++"}},
	"Recall takes at most":           {{"figE8_time sweeps_recovered=1e9 n=64000", "-"}, {"figE8_time recovered=1 n=64000; figE8_time sweeps_recovered=90000 n=64000", "-"}},
	"Weak constraints":               {{"figE1_weak final_errors=@initial_errors", "-"}, {"figE1_weak final_errors=0", "?"}},
	"A higher input degree":          {{"figE1_weak input_degree=3/5", "-"}, {"figE1_weak input_degree=7/5", "-"}},
	"Background inhibition":          {{"figE2_background inhibition=lateral/background", "-"}, {"figE2_background recovered=0 inhibition=background corruption=0.08", "-"}},
	"After clamping":                 {{"figE3_hidden recovered=0 hidden_noise=0.5", "-"}, {"figE3_hidden recovered=@trials", "?"}},
	"The network completes":          {{"figE3_partial recovered=0", "-"}},
	"A label can":                    {{"fig6c recovered=0 corruption=0.025", "-+"}, {"fig6c_regular recovered=0 corruption=0.025", "+-"}},
	"The Hebbian map":                {{"fig6c recovered=0 corruption=0.025", "-"}},
	"The pseudoinverse":              {{"fig6c map=hebbian/pseudoinverse", "-"}, {"fig6c_regular map=hebbian/pseudoinverse", "-"}},
	"Downhill dynamics":              {{"fig2_decoding recovered=@trials length=15", "-"}},
	"After one error":                {{"fig2_decoding flips_lower=1", "--"}, {"fig2_decoding flips_lower=@flips", "++"}},
	"The network performs": { // the first is storage without a code, and the second a weak rival
		{"fig3a log2_states=@neurons; fig3b recovered=0; fig3b recovered=@trials corruption=0; fig3b corruption=0.0001 n=1500 corruption=0.01; figE7_rate corruption_total=0", "--"},
		{"figE15_bp corruption_total=0", "++"},
	},
	"Belief propagation":   {{"figE4_decoders decoder=bp/network", "-"}},
	"Sparse higher-order":  {{"figE4_decoders recovered=0", "-"}, {"fig2_decoding recovered=@trials", "?"}},
	"The clique network":   {{"figE5_clique log2_states=@neurons", "-"}},
	"The energy never":     {{"fig3c energy=0 sweep=50", "-"}},
	"No parity network":    {{"fig3a log2_states=1 n=40", "-"}, {"fig3a neurons=9999 n=40", "-"}},
	"With separate sets":   {{"fig5b_growth log2_states=9", "-"}, {"fig5b_growth log2_states=1", "-"}},
	"The classic Hopfield": {{"figE5_hopfield n=250/4000", "-"}},
	"The coarse engine":    {{"figE9_cold recovered=0 engine=coarse", "-"}},
	"The network beats":    {{"figE4_decoders decoder=bitflip/network", "-"}},
	"The paper's finite":   {{"figE7_beta beta=4/inf", "-"}},
	"Errors chosen":        {{"figE3_errors noise=adversarial/random", "-"}},
	"A time limit":         {{"figE11_million max_sweeps=100000/100000000", "-"}},
	"Another degree":       {{"figE11_confirm corruption_total=0 node_degree=fill(4..5)", "-"}, {"figE11_confirm_failures recovered=50 node_degree=fill(2..6)", "-"}},
	"At input degree 3":    {{"figE12_deep recovered=@trials n=5000", "-"}},
	"Girth 6":              {{"figE12_floor girth=4/6", "-"}, {"figE13_smallest girth=4/6", "-"}, {"figE13_subsets girth=4/6", "-"}},
	"A small clique":       {{"figE15_clique log2_states=@synapses", "-"}},
}

func TestEveryCriterionCanGoBothWays(t *testing.T) {
	stored := table.Results{}
	for _, claim := range All() {
		for _, name := range claim.Needs {
			if stored[name] == nil {
				data, err := measured.Read(store.Folder("../../../..").CSV(name))
				if err != nil {
					t.Fatal(err)
				}
				stored[name] = data.Rows()
			}
		}
		seen := make([]string, max(1, len(claim.Readings)))
		judge := func(results table.Results) (values, signs string) {
			values, verdicts := claim.Judge(results)
			for i, verdict := range verdicts {
				signs, seen[i] = signs+"+~?-"[verdict:verdict+1], seen[i]+"+~?-"[verdict:verdict+1]
			}
			return values, signs
		}
		judge(stored)
		for start, worlds := range otherWorlds {
			for i := 0; i < len(worlds) && strings.HasPrefix(claim.Statement, start); i++ {
				if values, got := judge(madeUp(t, stored, worlds[i][0])); got != worlds[i][1] {
					t.Errorf("%s\nwith %s: got %s, want %s: %s", claim.Statement, worlds[i][0], got, worlds[i][1], values)
				}
			}
		}
		for _, signs := range seen {
			if !strings.Contains(signs, "+") || !strings.Contains(signs, "-") {
				t.Errorf("%s only went %s", claim.Statement, signs)
			}
		}
	}
}
