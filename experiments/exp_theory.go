package experiments

import (
	"context"
	"math"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/theory"
)

var theoryKind = define((*prediction).run, Kind{
	Name:      "theory",
	Summary:   "Predict a large parity network from theory, without simulating it (theory.md).",
	Instances: 1,
	Trials:    1,
	Example:   "  beta: [4, 4.5, 5, 6]\n",
	Measures: predicted([]stats.Measure{
		{
			Name:            "threshold",
			Label:           "Threshold (% of inputs)",
			Sum:             "threshold",
			SameAtEverySize: true,
			Percent:         true,
		},
		{
			Name:            "equilibrium_errors",
			Label:           "Fraction of inputs wrong at equilibrium",
			Sum:             "equilibrium_errors",
			Unless:          "equilibrium_errors=-1",
			SameAtEverySize: true,
		},
		{Name: "melting_beta", Label: "Melting point, β", Sum: "melting_beta", SameAtEverySize: true},
		{Name: "twins", Label: "Pairs of twin inputs per graph", Sum: "twins"},
		{
			Name:            "melting_barrier",
			Label:           "Barrier to melting, per input",
			Sum:             "melting_barrier",
			Unless:          "melting_barrier=-1",
			SameAtEverySize: true,
		},
		{
			Name:            "lifetime",
			Label:           "Lifetime (sweeps)",
			Sum:             "melting_time",
			Unless:          "melting_time=-1",
			SameAtEverySize: true,
		},
		{Name: "failed", Label: "Fraction failed through twins", Sum: "twin_failures", Unless: "twin_failures=-1"},
		{
			Name:            "bit_errors",
			Label:           "Fraction of inputs wrong at the end",
			Sum:             "errors_left",
			SameAtEverySize: true,
			Caveat:          "Near the threshold, the times that theory gives can be far off.",
			CaveatIf:        "near_threshold",
		},
	}),
})

// noPrediction is stored where a prediction does not apply. Its measure then has no value.
const noPrediction = -1

// predicted marks measures that theory gives.
func predicted(measures []stats.Measure) []stats.Measure {
	for i := range measures {
		measures[i].Predicted = true
	}
	return measures
}

type theoryRow struct {
	Threshold         float64 `csv:"threshold" doc:"The greatest corruption that a large network corrects, given a very long time; 0 if the memory melts."`
	EquilibriumErrors float64 `csv:"equilibrium_errors" doc:"The share of wrong inputs in a memory at equilibrium; -1 if the memory melts."`
	MeltingBeta       float64 `csv:"melting_beta" doc:"The beta below which a large network holds no memory."`
	Twins             float64 `csv:"twins" doc:"The mean number of twins in a graph of n inputs: pairs of inputs that share most of their nodes."`
	MeltingBarrier    float64 `csv:"melting_barrier" doc:"The barrier f: a memory lives for a time that grows as exp(n f); -1 if it melts, or if the network is too cold for the method."`
	MeltingTime       float64 `csv:"melting_time" doc:"The sweeps until a tenth of the inputs of an undisturbed memory are wrong; -1 if it does not melt."`
	TwinFailures      float64 `csv:"twin_failures" doc:"The share of recalls from corruption that twins make fail, with n inputs; -1 at finite temperature, near or above the threshold, or where there are no twins."`
	ErrorsLeft        float64 `csv:"errors_left" doc:"The share of wrong inputs, max_sweeps after a start from corruption."`
	NearThreshold     bool    `csv:"near_threshold" doc:"1 if corruption is within a tenth of the threshold, where the time scale of errors_left is unreliable."`
}

// prediction holds the parameters of the experiment theory. It takes those of a network, so that
// it can say which of their values lie outside the theory (exp_theory_scope.go).
type prediction struct {
	networkParams
	inhibition string
	beta       float64
	corruption float64
	maxSweeps  float64
	damage     damageParams
}

func (p *prediction) declare(set *param.Set) {
	p.networkParams.declare(set)
	set.Choice(&p.inhibition, "inhibition", []string{lateralInhibition, backgroundInhibition}, inhibitionNames,
		"The theory covers only lateral inhibition, between the neurons of a node.")
	declareCorruption(set, &p.corruption)
	set.Real(&p.beta, "beta", "inf", 0, math.Inf(1), "β, the inverse temperature; inf is zero temperature.").
		Shown("Inverse temperature, β", "β")
	declareMaxSweeps(set, &p.maxSweeps, "100000")

	firstOfDamage := len(*set)
	p.damage.declare(set)
	for i := firstOfDamage; i < len(*set); i++ {
		(*set)[i].Meaning = "The theory covers only undamaged networks."
	}
}

// ensembleID names the ensemble without a size. The theory draws on no random stream, so its
// identities only tell which points can share work.
func (p *prediction) ensembleID() identity {
	return newIdentity("theory", p.inputDegree, p.nodeDegree, p.constraintRatio)
}

func (p *prediction) run(ctx context.Context, task *Task) ([]theoryRow, error) {
	meltingBeta, err := buildOnce(task, p.ensembleID(), func(*rand.Rand) (float64, error) {
		return theory.MeltingBeta(ctx, p.ensemble)
	})
	if err != nil {
		return nil, err
	}
	temperatureID := p.ensembleID().with("beta", p.beta)
	phase, err := buildOnce(task, temperatureID, func(*rand.Rand) (predictedPhase, error) {
		return p.predictPhase(ctx)
	})
	if err != nil {
		return nil, err
	}
	model, err := theory.New(p.ensemble, p.beta)
	if err != nil {
		return nil, err
	}
	errorsID := temperatureID.with("errors", p.corruption, p.maxSweeps)
	errorsLeft, err := buildOnce(task, errorsID, func(*rand.Rand) ([]float64, error) {
		return model.Errors(ctx, p.corruption, []float64{p.maxSweeps})
	})
	if err != nil {
		return nil, err
	}
	twins, err := theory.Twins(p.ensemble, p.n)
	if err != nil {
		return nil, err
	}

	const nearShare = 0.1 // of the threshold
	row := theoryRow{
		Threshold:         phase.threshold,
		EquilibriumErrors: noPrediction,
		MeltingBeta:       meltingBeta,
		Twins:             twins,
		MeltingBarrier:    noPrediction,
		MeltingTime:       finiteOrNone(phase.meltingTime),
		TwinFailures:      noPrediction,
		ErrorsLeft:        errorsLeft[0],
		NearThreshold:     math.Abs(p.corruption-phase.threshold) < nearShare*phase.threshold,
	}
	if !phase.equilibrium.Melted {
		row.EquilibriumErrors = phase.equilibrium.Errors
		row.MeltingBarrier = finiteOrNone(phase.equilibrium.Barrier)
	}
	isWellBelowThreshold := p.corruption < phase.threshold && !row.NearThreshold
	if math.IsInf(p.beta, 1) && twins > 0 && isWellBelowThreshold {
		row.TwinFailures, err = model.TwinFailures(ctx, p.n, p.corruption)
	}
	return []theoryRow{row}, err
}

// predictedPhase is what follows from the ensemble and the temperature alone.
type predictedPhase struct {
	threshold   float64
	equilibrium theory.State
	meltingTime float64 // infinite if the memory does not melt
}

func (p *prediction) predictPhase(ctx context.Context) (predictedPhase, error) {
	const meltedShare = 0.1 // as in mostErrorsUnmelted
	model, err := theory.New(p.ensemble, p.beta)
	if err != nil {
		return predictedPhase{}, err
	}
	threshold, err := model.Threshold(ctx)
	if err != nil {
		return predictedPhase{}, err
	}
	equilibrium, err := theory.Equilibrium(ctx, p.ensemble, p.beta)
	if err != nil {
		return predictedPhase{}, err
	}
	phase := predictedPhase{threshold: threshold, equilibrium: equilibrium, meltingTime: math.Inf(1)}
	if equilibrium.Melted {
		phase.meltingTime, err = model.MeltingTime(ctx, meltedShare)
	}
	return phase, err
}

// finiteOrNone returns a value that can be stored.
func finiteOrNone(value float64) float64 {
	if math.IsInf(value, 0) || math.IsNaN(value) {
		return noPrediction
	}
	return value
}
