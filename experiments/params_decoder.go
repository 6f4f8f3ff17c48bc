package experiments

import (
	"context"
	"errors"
	"fmt"

	"example.com/acam/internal/param"
)

// The values of decoder. All but the network are called rivals.
const (
	networkDecoder     = "network"
	bitFlipDecoder     = "bitflip"
	greedyDecoder      = "greedy"
	higherOrderDecoder = "higher-order"
	beliefDecoder      = "bp"
)

// decoderNames holds what plots call each decoder.
var decoderNames = param.PlainNames{
	networkDecoder:     "the paper's network",
	bitFlipDecoder:     "random-order bit flipping",
	greedyDecoder:      "greedy bit flipping",
	higherOrderDecoder: "higher-order Hopfield network",
	beliefDecoder:      "belief propagation",
}

// decoderParams is the last link of the chain of parameters. To a cue it adds the decoder, which
// is what corrects the cue. It so describes a whole trial, and for a task it builds a trialSeries.
type decoderParams struct {
	cueParams
	decoder          string
	beliefIterations int
	giveUp           giveUpParams
}

func (p *decoderParams) declare(set *param.Set) {
	p.cueParams.declare(set)
	decoders := []string{networkDecoder, bitFlipDecoder, higherOrderDecoder, beliefDecoder, greedyDecoder}
	set.Choice(&p.decoder, "decoder", decoders, decoderNames,
		"What corrects the cue: the network, or a rival on the same graphs and cues (rivals.md). bitflip flips bits "+
			"in random order, and greedy takes the largest majority first. bp is sum-product belief propagation. "+
			"higher-order is the Hopfield network of supplement section 3.")
	set.Count(&p.beliefIterations, "bp_iterations", "50", 1, 1e6, "The limit on iterations of belief propagation.").
		Shown("Most iterations of belief propagation", "up to # iterations")
	p.giveUp.declare(set)
}

func (p *decoderParams) resolve(setting *Setting) error {
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	if p.decoder == networkDecoder {
		return p.resolveNetworkDecoder(setting)
	}
	return p.resolveRival(setting)
}

func (p *decoderParams) resolveNetworkDecoder(setting *Setting) error {
	err := p.reserveEngine(setting)
	// An undamaged parity network with too many neurons can still be studied without them.
	if tooLarge, ok := errors.AsType[*param.Conflict](err); ok && p.isParity() && !p.damage.isPresent() {
		tooLarge.Cause = fmt.Errorf("%w. engine: coarse, the other decoders, capacity and expansion work at any degree",
			tooLarge.Cause)
	}
	return err
}

func (p *decoderParams) resolveRival(setting *Setting) error {
	reason := fmt.Sprintf("decoder %s has no weights and no hidden neurons", p.decoder)
	if err := p.damage.refuse(reason, "pair the damage with the network under cases"); err != nil {
		return err
	}
	if !p.isCold() || p.hiddenNoise != 0 || p.inhibition != lateralInhibition {
		err := fmt.Errorf("decoder %s has no temperature and no hidden neurons, so beta, hidden_noise and inhibition "+
			"must keep their defaults; pair them with the network under cases", p.decoder)
		return param.Blame(err, "decoder")
	}
	if p.giveUp.isSet() {
		err := fmt.Errorf("give_up_at ends only trials of the network, not of decoder %s; "+
			"pair it with the network under cases", p.decoder)
		return param.Blame(err, "give_up_at", "decoder")
	}
	if p.isParity() {
		return nil
	}
	if p.decoder != bitFlipDecoder && p.decoder != greedyDecoder {
		return param.Blame(fmt.Errorf("decoder %s needs constraints: parity", p.decoder), "decoder")
	}
	return p.reserveNeurons(setting)
}

// decoderModel returns the model of a task that the chosen decoder needs.
func (p *decoderParams) decoderModel(ctx context.Context, task *Task) (model, error) {
	switch {
	case p.decoder == networkDecoder:
		return p.engineModel(ctx, task)
	case p.isParity():
		return p.bareModel(task)
	default:
		return p.neuronModel(ctx, task) // only the network knows what its nodes permit
	}
}
