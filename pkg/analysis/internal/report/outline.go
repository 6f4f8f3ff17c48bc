package report

// outline lists the parts of the report in order. Those on the paper are in parts_paper.go, and those that go
// beyond it in parts_beyond.go.
var outline = []part{
	summary,
	model,
	{level: 2, heading: "The paper's figures"},
	figure1, figure2, figure3, figure4, figure5, figure6, figureS1, figureS2,
	onlyInTheLimit,
	doesNotHold,
	{level: 2, heading: "Beyond the paper", file: "beyond.md"},
	howMuchNoise, howWarm, howImperfect, againstWhat, whyTheseNumbers,
	{level: 2, heading: "How to reproduce it", file: "reproduce.md"},
}
