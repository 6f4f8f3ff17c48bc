package experiments

import (
	"context"
	"errors"
	"fmt"
	"math"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/theory"
)

// This file refuses what lies outside the theory, and warns where it is known to be poor.

// theoryBytes is a high estimate of the RAM that one prediction needs. It does not grow with n.
const theoryBytes = 150 << 20

func (p *prediction) resolve(setting *Setting) error {
	if err := p.checkScope(); err != nil {
		return err
	}
	p.chooseAutomaticSize()
	// No graph is drawn, so what the network would reserve for one is left behind.
	if err := p.networkParams.resolve(&Setting{}); err != nil {
		return err
	}
	if err := p.checkDegrees(); err != nil {
		return param.Blame(err, "input_degree", "node_degree", "constraint_ratio", "graph")
	}
	setting.reserve(theoryBytes)
	p.warnOfPoorPredictions(setting)
	return nil
}

// chooseAutomaticSize raises an automatic n to the next at which the two layers can have equally many
// edges. Few predictions depend on n, so degrees must not be refused for a size that nobody asked for.
func (p *prediction) chooseAutomaticSize() {
	if p.n != param.Unset {
		return
	}
	p.applyPreset()
	ensemble := p.newEnsemble()
	for n := p.n; n < 2*p.n; n++ {
		if ensemble.Check(n) == nil {
			p.n = n
			return
		}
	}
}

func (p *prediction) checkScope() error {
	switch {
	case p.graphPath != "":
		err := errors.New("the theory describes an ensemble of random graphs, not the one graph of a graph_file; " +
			"give its degrees as input_degree and node_degree")
		return param.Blame(err, "graph_file")
	case !p.isParity():
		err := fmt.Errorf("the theory covers only parity nodes, not constraints: %s", p.constraints)
		return param.Blame(err, "constraints")
	case p.inhibition != lateralInhibition:
		err := fmt.Errorf("the theory covers only lateral inhibition, not inhibition: %s", p.inhibition)
		return param.Blame(err, "inhibition")
	default:
		return p.damage.refuse("the theory assumes the paper's exact weights", "simulate it with experiment: recall")
	}
}

// checkDegrees puts a quick question to each method, so that one which cannot take the ensemble
// says so before any work starts.
func (p *prediction) checkDegrees() error {
	if _, err := theory.New(p.ensemble, p.beta); err != nil {
		return err
	}
	if _, err := theory.Equilibrium(context.Background(), p.ensemble, math.Inf(1)); err != nil {
		return err
	}
	_, err := theory.Twins(p.ensemble, p.n)
	return err
}

func (p *prediction) warnOfPoorPredictions(setting *Setting) {
	const (
		poorDegree     = 3
		creepsFromBeta = 5.5
		creepsToBeta   = 9
	)
	if p.ensemble.InputDegrees.Min() == poorDegree {
		setting.warn("input_degree gives inputs of degree 3. If they are many, there is no sharp threshold, " +
			"and twins cause only a part of the failures; see docs/theory.md")
	}
	if creepsFromBeta <= p.beta && p.beta <= creepsToBeta {
		setting.warn("from beta %v to %v the errors creep so slowly that the threshold depends on the time allowed, "+
			"and the theory's can be too high; see docs/theory.md", creepsFromBeta, creepsToBeta)
	}
	if p.girth == noFourCycles {
		setting.warn("girth 6 leaves no twins, and the theory does not count larger traps, so it predicts no failures; " +
			"its other predictions do not depend on girth")
	}
}
