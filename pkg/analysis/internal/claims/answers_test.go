package claims

import "testing"

func TestAnswerFollowsFromTheVerdict(t *testing.T) {
	twoWays := Claim{Readings: []string{"So", "Or so"}}
	cases := []struct {
		claim       Claim
		byReading   []Verdict
		long, short string
	}{
		{Claim{}, verdicts(Holds), "Yes.", "Yes"},
		{Claim{}, verdicts(Fails), "No.", "No"},
		{Claim{}, verdicts(Undecided), "We cannot tell from these results.", "Undecided"},
		{
			Claim{}, verdicts(InTheLimit),
			"Yes in the limit of large networks, but not in small ones such as the paper's.", "Only in the limit",
		},
		{twoWays, verdicts(Holds, Fails), "It depends on how the paper is read. So: yes. Or so: no.", "It depends"},
		{twoWays, verdicts(Fails, Fails), "No, on both readings of the paper. So: no. Or so: no.", "No"},
	}
	for _, c := range cases {
		long := c.claim.Answer(c.byReading)
		short := ShortAnswer(c.byReading)
		if long != c.long || short != c.short {
			t.Errorf("%q is answered by %q and %q", c.byReading, long, short)
		}
	}
}
