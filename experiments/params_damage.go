package experiments

import (
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/network"
)

// The values of damage, which says which synapses are noisy or lost.
const (
	damageToAll    = "all"
	damageToInputs = "inputs"
)

// damageNames holds what plots call each reach of damage.
var damageNames = param.PlainNames{
	damageToAll:    "all synapses damaged",
	damageToInputs: "inhibition spared",
}

// damageParams says how the weights and neurons of a network differ from the paper's. It is a part
// of dynamicsParams. Its zero value is no damage.
type damageParams struct {
	weightNoise float64
	synapseLoss float64
	neuronLoss  float64
	synapses    string
}

func (p *damageParams) declare(set *param.Set) {
	set.Fraction(&p.weightNoise, "weight_noise", "0", 0,
		"Damage: each weight is multiplied by 1 + weight_noise × x, where x is standard normal and the same in "+
			"both directions. Damage is drawn once for each instance (damage.md).").
		Added().
		ShownInPercent("Weight noise (%)", "weight noise")
	set.Fraction(&p.synapseLoss, "synapse_loss", "0", 0,
		"Damage: the probability that each synapse is lost, in both directions.").
		Added().
		ShownInPercent("Synapses lost (%)", "# of synapses lost")
	set.Fraction(&p.neuronLoss, "neuron_loss", "0", 0,
		"Damage: the probability that each hidden neuron is lost.").
		Added().
		ShownInPercent("Hidden neurons lost (%)", "# of hidden neurons lost")
	set.Choice(&p.synapses, "damage", []string{damageToAll, damageToInputs}, damageNames,
		"The synapses that weight_noise and synapse_loss reach: all, or only those between inputs and hidden "+
			"neurons, which spares inhibition.").
		Added()
}

// givenNames returns the names of the parameters that ask for some damage.
func (p *damageParams) givenNames() []string {
	var names []string
	if p.weightNoise > 0 {
		names = append(names, "weight_noise")
	}
	if p.synapseLoss > 0 {
		names = append(names, "synapse_loss")
	}
	if p.neuronLoss > 0 {
		names = append(names, "neuron_loss")
	}
	return names
}

func (p *damageParams) isPresent() bool { return len(p.givenNames()) > 0 }

// refuse returns nil if there is no damage. Otherwise it blames the damage, with a reason why it
// cannot be had and some advice.
func (p *damageParams) refuse(reason, advice string) error {
	if !p.isPresent() {
		return nil
	}
	return param.Blame(fmt.Errorf("%s, so it cannot take damage; %s", reason, advice), p.givenNames()...)
}

// identify extends the identity of something that tasks share, where it depends on the damage.
func (p *damageParams) identify(id identity) identity {
	if !p.isPresent() {
		return id
	}
	return id.with("damaged", p.weightNoise, p.synapseLoss, p.neuronLoss, p.synapses)
}

// inLibraryTerms returns the damage as package network takes it.
func (p *damageParams) inLibraryTerms() network.Damage {
	return network.Damage{
		WeightNoise:     p.weightNoise,
		SynapseLoss:     p.synapseLoss,
		NeuronLoss:      p.neuronLoss,
		SpareInhibition: p.synapses == damageToInputs,
	}
}
