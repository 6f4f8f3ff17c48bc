package report

import (
	"slices"

	"example.com/acam/pkg/analysis/internal/claims"
)

// A premise is a claim that the words of a section rely on. It is known by its statement.
const (
	downhillFailsOnHammingCodes = "Downhill dynamics fails to decode Hamming codes."
	halfOfFlipsLeadDownhill     = "After one error in a Hamming code, about half of all flips lead downhill."
	largeNetworksLieOnTheLine   = "Larger networks all lie on the line."
	proportionalErrors          = "The number of errors corrected grows in proportion to the size."
	recallIsAStep               = "The probability of recall is like a step."
	energyNeverRises            = "The energy never rises."
	learnedCapacity             = "The self-organised network has exponential capacity."
	learnedNetworkCorrects      = "The self-organised network corrects errors."
	labelsSurviveManyFlips      = "With both maps, a label can survive more flips than the network has inputs."
	pseudoinverseBeatsHebbian   = "The pseudoinverse tolerates more noise than the Hebbian map."
	sampleSubsetsExpand         = "Sample subsets of the inputs expand by more than 0.75."
	recallAtFiniteTemperature   = "At finite temperature, recall works up to small fluctuations around the stored " +
		"state."
	everySubsetExpands = "Every small subset expands by more than 0.75: in a random graph with probability 1" +
		" - O(1/N), and so in the simulated ones."
	anyErrorsAreCorrected = "In a random graph, any set of errors is corrected, up to a fixed fraction of the " +
		"inputs."
	recallEndsNearest    = "From few errors, recall ends in the nearest stable state."
	duplicateConstraints = "Small networks lie above the line because of duplicate constraints."
	nearbyMinimaStayNear = "With weak constraints, the set of minima around a stored state does not grow with " +
		"the network."
	chosenErrorsDoMoreHarm  = "Errors chosen to expand poorly do more harm than random ones."
	partialCuesAreCompleted = "The network completes partial cues."
	failuresVanish          = "Below the threshold, recall succeeds with a probability that tends to 1."
	girthSixHelps           = "Girth 6 lowers the error floor, enlarges the smallest cue that sticks, and leaves " +
		"fewer poorly expanding subsets."
	temperatureLowersThreshold = "The paper's finite temperatures lower the threshold."
	weightNoiseNeedsWarmth     = "Slight noise in the weights stops recall at zero temperature, but not in a warm " +
		"network."
	lostInhibitionDoesMostHarm    = "Lost synapses do most of their harm through the inhibition within nodes."
	onAParWithModernCodes         = "The network corrects errors on a par with modern codes of the same rate."
	beliefPropagationCorrectsMore = "Belief propagation corrects more than the network."
	greedyFlippingBeatsNetwork    = "Bit flipping corrects more than the network, if it takes the largest majority " +
		"first."
	meshStoresMore          = "With a read-out, the network stores arbitrary patterns less well than MESH."
	exponentialCapacity     = "The number of stable states is exponential in the size of the network."
	expanderOvertakesClique = "A small clique network has more memories than the paper's network of equal cost, " +
		"and a large one fewer."
	theoryGivesThreshold         = "Theory with no fitted parameter gives the threshold of a large network."
	capacityCostsRobustness      = "Capacity is paid for in robustness."
	higherThresholdCostsFailures = "Another degree distribution has a higher threshold than the paper's at the same " +
		"rate, but fails more often at 4%."
	winnersFailuresPersist = "The failures of the ensemble with the highest threshold do not vanish with size."
)

// exceptions holds the verdict on each reading of the claims that do not simply hold. If a verdict changes,
// rewrite the sections that rely on it, and only then change it here.
var exceptions = map[string][]claims.Verdict{
	everySubsetExpands:      {claims.InTheLimit},
	anyErrorsAreCorrected:   {claims.InTheLimit},
	recallEndsNearest:       {claims.Holds, claims.InTheLimit},
	halfOfFlipsLeadDownhill: {claims.Holds, claims.InTheLimit},
	labelsSurviveManyFlips:  {claims.Holds, claims.Fails},
	onAParWithModernCodes:   {claims.Holds, claims.Fails},
	duplicateConstraints:    {claims.Fails},
	nearbyMinimaStayNear:    {claims.Fails},
}

// expectedVerdicts returns the verdict on each reading of a claim that the report was written for.
func expectedVerdicts(statement string) []claims.Verdict {
	if verdicts, isException := exceptions[statement]; isException {
		return verdicts
	}
	readings := max(1, len(claimsByStatement[statement].Readings))
	return slices.Repeat([]claims.Verdict{claims.Holds}, readings)
}

var claimsByStatement = indexClaims()

func indexClaims() map[string]claims.Claim {
	index := map[string]claims.Claim{}
	for _, claim := range claims.All() {
		index[claim.Statement] = claim
	}
	return index
}

// papersStatements returns the statements of all the paper's claims.
func papersStatements() []string {
	var statements []string
	for _, claim := range claims.All() {
		if claim.List == claims.Papers {
			statements = append(statements, claim.Statement)
		}
	}
	return statements
}
