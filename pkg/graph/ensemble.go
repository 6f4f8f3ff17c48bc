package graph

import (
	"errors"
	"fmt"
	"math"

	"example.com/acam/internal/base/girth"
)

// Ensemble is a family of random graphs.
type Ensemble struct {
	InputDegrees Degrees
	NodeDegrees  Degrees
	// Ratio is N_C/N. It is required when NodeDegrees is a Fill. Otherwise zero
	// stands for the ratio of the mean degrees, which balances the two layers.
	Ratio float64
	// Girth is the least length of a cycle. With 6, no two inputs share two nodes. Zero stands
	// for 4, which every graph has.
	Girth int
}

// Irregular returns the ensemble of the paper's Figure 3: input degrees 5 plus a
// geometric excess, up to 10, and 0.95 N nodes of degree 2 to 6.
func Irregular() Ensemble {
	inputs, _ := Geometric(0.85, 5, 10)
	nodes, _ := Fill(2, 6)
	return Ensemble{InputDegrees: inputs, NodeDegrees: nodes, Ratio: 0.95}
}

// Regular returns the ensemble of the paper's Figure 5: input degree 5 and node
// degree 12.
func Regular() Ensemble {
	inputs, _ := Constant(5)
	nodes, _ := Constant(12)
	return Ensemble{InputDegrees: inputs, NodeDegrees: nodes}
}

// Nodes returns N_C for n inputs: the ratio times n, rounded half up. The
// ensemble must pass Check.
func (e Ensemble) Nodes(n int) int {
	ratio := e.Ratio
	if ratio == 0 {
		ratio = e.InputDegrees.mean() / e.NodeDegrees.mean()
	}
	// The nudge keeps decimal halves, such as 0.95 * 30, from rounding down.
	return int(math.Floor(float64(ratio*float64(n)*(1+1e-14)) + 0.5))
}

// Edges returns the mean number of edges of a graph with n inputs.
func (e Ensemble) Edges(n int) float64 { return float64(float64(n) * e.InputDegrees.mean()) }

// Check explains, in numbers, why the ensemble has no graphs with n inputs.
func (e Ensemble) Check(n int) error {
	inputs, nodeDegrees := e.InputDegrees, e.NodeDegrees
	switch {
	case inputs.values == nil || nodeDegrees.values == nil:
		return errors.New("both layers need a degree rule")
	case inputs.fills():
		return errors.New("only constraint nodes can be filled between two degrees; give the inputs a constant, geometric or weighted distribution")
	case !(e.Ratio >= 0 && e.Ratio <= MaxInputs), e.Ratio == 0 && nodeDegrees.fills():
		return fmt.Errorf("the ratio of constraint nodes to inputs must be positive, not %v", e.Ratio)
	}
	nodes := e.Nodes(n)
	if err := checkSize(n, nodes); err != nil {
		return err
	}
	edges := e.Edges(n)
	switch {
	case edges > MaxEdges:
		return fmt.Errorf("%d inputs of mean degree %.4g have %.0f edges; the limit is %d", n, inputs.mean(), edges, MaxEdges)
	case inputs.Min() > nodes:
		return fmt.Errorf("an input of degree %d needs as many distinct constraint nodes, but %d inputs have only %d", inputs.Min(), n, nodes)
	case nodeDegrees.Min() > n:
		return fmt.Errorf("a constraint node of degree %d needs as many distinct inputs, but there are only %d", nodeDegrees.Min(), n)
	case e.Girth != 0 && e.Girth != 4 && e.Girth != 6:
		return girth.Errorf("the girth must be 4 or 6, not %d", e.Girth)
	case e.Girth == 6 && !roomForGirth6(float64(n), float64(nodes), edges):
		return girth.Errorf("girth 6 lets two inputs share only one node, and %d inputs and %d nodes are too few for that with %.0f edges; use more inputs or lower degrees", n, nodes, edges)
	case nodeDegrees.fills():
		return e.checkFill(n, nodes)
	}
	return e.checkBalance(n, nodes)
}

// checkFill demands that a fair share of the draws of input degrees fit.
func (e Ensemble) checkFill(n, nodes int) error {
	mean := e.InputDegrees.mean()
	edges := e.Edges(n)
	leeway := float64(2*math.Sqrt(float64(n)*e.InputDegrees.variance())) + 1e-6
	least, most := e.NodeDegrees.Min(), min(e.NodeDegrees.Max(), n)
	sent := fmt.Sprintf("%d inputs of mean degree %.4g send %.0f edges, but %d constraint nodes", n, mean, edges, nodes)
	if max(edges-leeway, float64(n*e.InputDegrees.Min())) > float64(nodes*most) {
		return fmt.Errorf("%s of degree at most %d take only %d; allow node degrees up to %.0f, or raise the ratio to %.3f",
			sent, most, nodes*most, math.Ceil(edges/float64(nodes)), math.Ceil(1000*mean/float64(most))/1000)
	}
	if min(edges+leeway, float64(n*e.InputDegrees.Max())) < float64(nodes*least) {
		return fmt.Errorf("%s of degree at least %d need %d; allow node degrees down to %.0f, or lower the ratio to %.3f",
			sent, least, nodes*least, math.Floor(edges/float64(nodes)), math.Floor(1000*mean/float64(least))/1000)
	}
	return nil
}

// checkBalance demands that two degree distributions can agree on the number of
// edges without being distorted.
func (e Ensemble) checkBalance(n, nodes int) error {
	inputs, nodeDegrees := e.InputDegrees, e.NodeDegrees
	sent, taken := float64(float64(n)*inputs.mean()), float64(float64(nodes)*nodeDegrees.mean())
	mismatch := fmt.Sprintf("%d inputs of mean degree %.4g send %.0f edges, but %d constraint nodes of mean degree %.4g take %.0f",
		n, inputs.mean(), sent, nodes, nodeDegrees.mean(), taken)
	spread := math.Sqrt(float64(float64(n)*inputs.variance()) + float64(float64(nodes)*nodeDegrees.variance()))
	if math.Abs(sent-taken) > float64(2*spread)+float64(nodeDegrees.mean()/2)+1e-6 {
		return fmt.Errorf("%s; these degrees need a ratio of %.4g", mismatch, inputs.mean()/nodeDegrees.mean())
	}
	spacing := gcd(inputs.spacing(), nodeDegrees.spacing())
	gap := n*inputs.Min() - nodes*nodeDegrees.Min()
	if spacing == 0 && gap != 0 {
		step := nodeDegrees.Min() / gcd(inputs.Min(), nodeDegrees.Min())
		return fmt.Errorf("%s; the number of inputs must be a multiple of %d, such as %d", mismatch, step, (n/step+1)*step)
	}
	if spacing != 0 && gap%spacing != 0 || n*inputs.Min() > nodes*nodeDegrees.Max() || n*inputs.Max() < nodes*nodeDegrees.Min() {
		return fmt.Errorf("%s, and no choice of the allowed degrees makes the two equal; try a slightly different number of inputs", mismatch)
	}
	return nil
}

// ParityNeurons estimates the mean of Σ 2^(z_C-1) over the nodes of a graph with n
// inputs, without drawing one. For a Fill it is a lower bound, which takes the degrees
// to be equal. The ensemble must pass Check.
func (e Ensemble) ParityNeurons(n int) float64 {
	nodes := float64(e.Nodes(n))
	if e.NodeDegrees.fills() {
		return nodes * math.Exp2(float64(n)*e.InputDegrees.mean()/nodes-1)
	}
	return nodes * e.NodeDegrees.expect(func(degree float64) float64 { return math.Exp2(degree - 1) })
}
