package theory

import (
	"context"
	"slices"

	"example.com/acam/internal/star"
)

// The two values of x, which says whether an input agrees with the memory.
const (
	rightInput = 0
	wrongInput = 1
)

// The two states of a node. Each is the parity of the number of its wrong inputs.
const (
	satisfiedNode   = 0
	unsatisfiedNode = 1
)

// classes lists the classes of inputs. A class (x, n) holds the inputs that are right or wrong, and have
// n_k nodes of each kind k. The kind of a node is its degree and whether it is satisfied.
//
// A flip inverts x and the state of all the input's nodes, and a second flip undoes that. So the classes
// come in pairs, and only the toggling of a node takes an input from one pair to another.
type classes struct {
	pairs   []classPair
	toggles [][]toggle // by the degree of the node that toggles
	// loneErrorSweeps is the mean time that a wrong input lasts if all its nodes stay unsatisfied.
	loneErrorSweeps float64
}

// A classPair is a class of right inputs, and the class of wrong inputs that a flip turns them into.
type classPair struct {
	mix         *mix
	unsatisfied []int      // the right input's unsatisfied nodes in each group of the mix
	flipRate    [2]float64 // W(n), by x
}

// A toggle joins two pairs. A right input goes from the first to the second when one of its nodes becomes
// unsatisfied. A wrong input has the opposite nodes, and goes that way when one becomes satisfied.
type toggle struct {
	from, to int32
	// forward counts the nodes that can take an input from the first pair to the second, and backward
	// those that can take it back.
	forward, backward float64
}

// listClasses lists the classes of the model's mixes, with the flip rates of the coarse engine.
func (m *Model) listClasses(ctx context.Context) (*classes, error) {
	c := &classes{toggles: make([][]toggle, len(m.nodes))}
	for i := range m.mixes {
		c.addMix(&m.mixes[i])
	}
	rates := star.At(m.beta)
	for i := range c.pairs {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		pair := &c.pairs[i]
		for x := range pair.flipRate {
			pair.flipRate[x] = rates.Rate(pair.links(x))
		}
		if slices.Max(pair.unsatisfied) == 0 {
			c.loneErrorSweeps += pair.mix.share / pair.flipRate[wrongInput]
		}
	}
	return c, nil
}

// addMix adds the pairs of one mix. They are numbered like the readings of an odometer, which has a wheel
// for the unsatisfied nodes of each group.
func (c *classes) addMix(x *mix) {
	for reading := range int(x.pairs()) {
		from := len(c.pairs)
		pair := classPair{mix: x}
		stride := 1
		for _, group := range x.groups {
			unsatisfied := reading / stride % (group.count + 1)
			pair.unsatisfied = append(pair.unsatisfied, unsatisfied)
			if unsatisfied < group.count {
				c.toggles[group.degree] = append(c.toggles[group.degree], toggle{
					from:     int32(from),
					to:       int32(from + stride),
					forward:  float64(group.count - unsatisfied),
					backward: float64(unsatisfied + 1),
				})
			}
			stride *= group.count + 1
		}
		c.pairs = append(c.pairs, pair)
	}
}

// links lists the nodes of the pair's right or wrong input.
func (p *classPair) links(x int) []star.Link {
	var links []star.Link
	for i, group := range p.mix.groups {
		for node := range group.count {
			unsatisfiedIfRight := node < p.unsatisfied[i]
			links = append(links, star.Link{Degree: group.degree, Unsatisfied: unsatisfiedIfRight == (x == rightInput)})
		}
	}
	return links
}
