package claims

import (
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// guaranteeClaims are the steps of the paper's proof.
var guaranteeClaims = []Claim{
	sampleSubsetsExpand,
	everySubsetExpands,
	anyErrorsAreCorrected,
	recallEndsNearest,
	recallTimeIsBounded,
}

const (
	// neededExpansion is what the proof needs of a small subset of the inputs. A subset's
	// expansion is the number of nodes that it touches, divided by the number of its edges.
	neededExpansion = 0.75
	// papersLargestN is the largest network that the paper simulates.
	papersLargestN = 1500
)

var sampleSubsetsExpand = Claim{
	Statement: "Sample subsets of the inputs expand by more than 0.75.",
	Question:  "Do randomly chosen sets of inputs expand as well as the proof needs?",
	Where:     "Figure S1",
	Scope:     typical,
	Background: "A set of inputs expands well if its members share few nodes. Its expansion is the number of " +
		"nodes that it touches, divided by the number of its connections. The paper's proof needs an expansion " +
		"above 0.75.",
	Criterion: "At every size of network, every sampled set must expand by more than 0.75. This applies to " +
		"sets of up to 4% of the inputs, which is what Figure 3c corrupts.",
	Needs: []string{"figS1"},
	Judge: judgeSampleSubsetsExpand,
}

func judgeSampleSubsetsExpand(results table.Results) (string, []Verdict) {
	const corruptionOfFigure3c = 0.04

	rows := results["figS1"]
	smallSubsets := rows.Filter(func(row table.Row) bool {
		return row.Float("subset_fraction") <= corruptionOfFigure3c
	})
	leastExpansion := leastOver(smallSubsets, func(row table.Row) float64 { return row.Float("expansion_min") })
	largest := withGreatest(rows, "n")
	expandsUpTo := crossing(largest, "expansion", "subset_fraction", neededExpansion).Times(percent)

	var evidence prose
	evidence.say("Among random sets of up to 4%% of the inputs, the lowest expansion is %s.", number(leastExpansion))
	evidence.say("In the largest networks, the mean expansion is down to 0.75 once a set holds %s of the "+
		"inputs.",
		percentage(expandsUpTo))

	return evidence.text, verdicts(above(leastExpansion, neededExpansion))
}

var everySubsetExpands = Claim{
	Statement: "Every small subset expands by more than 0.75: in a random graph with probability 1 - O(1/N), " +
		"and so in the simulated ones.",
	Question: "Does every small set of inputs expand as well as the proof needs?",
	Where:    "The lemma of supplement section 5, and its use in section 7",
	Scope:    worstCase,
	Central:  true,
	Background: "The proof needs every small set of inputs, and not just a typical one, to have an expansion " +
		"above 0.75. That is, its members must share few nodes. The paper says that the chance of an exception " +
		"in a randomly wired network falls in inverse proportion to its size. It applies that to its own " +
		"networks, which have at most 1500 inputs. We counted the exceptions among all sets of up to 3 inputs.",
	Criterion: "For a plain yes, most networks at the paper's sizes must have no exception among the sets of " +
		"up to 3 inputs. For a yes in the limit, the number of exceptions must fall with an exponent nearer -1 " +
		"than 0.",
	Needs: []string{"figE13_subsets", "figS1_search"},
	Judge: judgeEverySubsetExpands,
}

func judgeEverySubsetExpands(results table.Results) (string, []Verdict) {
	graphs := results["figE13_subsets"].Where("max_subset", "3").Where("girth", anyGirth)
	searches := withGreatest(results["figS1_search"], "n")
	worstFound := leastOver(searches, func(search table.Row) float64 { return search.Float("expansion_worst") })

	var evidence prose
	evidence.sayAtBothEnds("With %s inputs, a network has on average %s exceptions.", graphs, "poor_subsets", number)
	evidence.sayExponent("the exceptions", exponentInN(graphs, "poor_subsets"))
	evidence.say("We also searched the paper's largest networks for poor sets of up to 12 inputs. The worst "+
		"has an expansion of %.2f.",
		worstFound.Value)

	exceptionsAreRare := rareAtPapersSizes(graphs, "expands_poorly")
	exceptionsVanish := vanishes(exponentInN(graphs, "poor_subsets"))
	return evidence.text, verdicts(eventually(exceptionsAreRare, exceptionsVanish))
}

// rareAtPapersSizes judges that a share of the graphs is below one half at every size up to the
// paper's largest. The smallest size always counts, so that the claim cannot hold for want of rows.
func rareAtPapersSizes(graphs table.Rows, share string) Verdict {
	verdict := below(estimate(withLeast(graphs, "n"), share), half)
	for _, size := range graphs.Along("n") {
		if size.First().Int("n") <= papersLargestN {
			verdict = allOf(verdict, below(estimate(size, share), half))
		}
	}
	return verdict
}

var anyErrorsAreCorrected = Claim{
	Statement: "In a random graph, any set of errors is corrected, up to a fixed fraction of the inputs.",
	Question:  "Is every cue with few enough errors corrected, however the errors are placed?",
	Where: "Eq. 4, which assumes that every small set expands, together with the lemma of supplement " +
		"section 5",
	Scope:   worstCase,
	Central: true,
	Background: "The paper promises this for errors in up to a fixed fraction of the inputs. Its own networks " +
		"have at most 1500 inputs. A cue sticks if the network stays at rest in it, so that its errors are " +
		"never corrected. We searched randomly wired networks for any cue of up to 4 errors that sticks. So we " +
		"test a fixed number of errors, and do not measure the fraction.",
	Criterion: "For a plain yes, most networks at the paper's sizes must have no cue of up to 4 errors that " +
		"sticks. For a yes in the limit, the share of networks that have one must fall with an exponent nearer " +
		"-1 than 0. Input degree 3 is the control.",
	Needs: []string{"figE13_stuck", "figE13_smallest"},
	Judge: judgeAnyErrorsAreCorrected,
}

func judgeAnyErrorsAreCorrected(results table.Results) (string, []Verdict) {
	papers := withInputDegree(results["figE13_stuck"], measured.PapersDegrees)
	degreeThree := withInputDegree(results["figE13_stuck"], "3")
	smallestCues := results["figE13_smallest"].Where("girth", anyGirth)

	var evidence prose
	evidence.sayAtBothEnds("With %s inputs, %s of networks have such a cue.", papers, "sticks", share)
	evidence.say("A deeper search finds the smallest cue that sticks.")
	evidence.sayAtBothEnds("With %s inputs, it has on average %s errors.", smallestCues, "smallest_stuck", number)
	evidence.newParagraph()
	evidence.say("The control is networks of input degree 3, which the paper's proof does not cover.")
	evidence.sayAtBothEnds("With %s inputs, %s of them have a cue of up to 4 errors that sticks.",
		degreeThree, "sticks", share)

	verdict := controlled(noSmallCueSticks(papers), noSmallCueSticks(degreeThree))
	return evidence.text, verdicts(verdict)
}

// noSmallCueSticks judges that graphs with a small cue that is never corrected are rare, or become so.
func noSmallCueSticks(graphs table.Rows) Verdict {
	exceptionsAreRare := rareAtPapersSizes(graphs, "sticks")
	exceptionsVanish := vanishes(exponentInN(graphs, "sticks"))
	return eventually(exceptionsAreRare, exceptionsVanish)
}

var recallEndsNearest = Claim{
	Statement:  "From few errors, recall ends in the nearest stable state.",
	Question:   "From a cue with few errors, does recall end in the nearest memory?",
	Where:      "Results, after Eq. 1",
	Scope:      typicalOrWorstCase,
	Background: "We listed every memory of some small networks, to know which one is nearest to each cue.",
	Criterion: "We take the least corruption tried at each size. For \"as a rule\", most recalls must end in " +
		"the nearest memory. For \"every time\", all must. Failing that, it is true in the limit if the share of " +
		"networks with a small cue that sticks falls with an exponent nearer -1 than 0.",
	Readings: []string{
		"If it means as a rule",
		"If it means every time",
	},
	Needs: []string{"figE14_nearest", "figE13_stuck"},
	Judge: judgeRecallEndsNearest,
}

func judgeRecallEndsNearest(results table.Results) (string, []Verdict) {
	var evidence prose
	mostDo := Holds
	allDo := Holds
	for _, size := range results["figE14_nearest"].Along("n") {
		mildest := withLeast(size, "corruption")
		nearest := estimate(mildest, "nearest")
		corruption := mildest.Mean("corruption")

		evidence.say("With %s inputs and %s corruption, %s of recalls end in it.",
			inputsOf(size), bareShare(corruption), share(nearest))
		mostDo = allOf(mostDo, overHalf(nearest))
		// One exception refutes "every time", so the interval plays no part.
		allDo = allOf(allDo, reaches(stats.Exact(nearest.Value), 1))
	}
	graphs := withInputDegree(results["figE13_stuck"], measured.PapersDegrees)
	exceptionsVanish := vanishes(exponentInN(graphs, "sticks"))
	evidence.newParagraph()
	evidence.say("For larger networks we looked for one cause of exceptions: a cue of up to 4 errors that " +
		"sticks, and so is never corrected.")
	evidence.sayAtBothEnds("With %s inputs, %s of networks have one.", graphs, "sticks", share)
	return evidence.text, verdicts(mostDo, eventually(allDo, exceptionsVanish))
}

var recallTimeIsBounded = Claim{
	Statement: "Recall takes at most a fixed time for each violated constraint.",
	Question:  "Does the time for a recall grow more slowly than the network?",
	Where:     "Supplement sections 6 and 8",
	Scope:     asymptotic,
	Background: "The paper allows at most a fixed time for each unsatisfied node. At a fixed corruption, " +
		"their number is in proportion to the size of the network. We timed successful recalls at 4% " +
		"corruption.",
	Criterion: "At 4% corruption, the time must grow with the number of inputs by an exponent below 1. In " +
		"the largest networks, most recalls must also succeed within the time limit, which would otherwise hide " +
		"the growth.",
	Needs: []string{"figE8_time"},
	Judge: judgeRecallTimeIsBounded,
}

func judgeRecallTimeIsBounded(results table.Results) (string, []Verdict) {
	rows := results["figE8_time"].Where("corruption", "0.04")
	growth := exponentInN(rows, "recall_time")
	recoveredInTime := estimate(withGreatest(rows, "n"), "recovered")

	var evidence prose
	evidence.sayAtBothEnds("With %s inputs, a recall takes on average %s sweeps.", rows, "recall_time", number)
	evidence.sayExponent("the time", growth)
	evidence.say("In the largest networks, %s of recalls succeed within the time limit.", share(recoveredInTime))

	return evidence.text, verdicts(allOf(below(growth, 1), overHalf(recoveredInTime)))
}
