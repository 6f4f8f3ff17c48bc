package sim

import "slices"

// activity is what the fast engine knows about the active neurons of a damaged node.
//
// Most flips in a warm network are those of a second neuron that switches on beside a lone active one, and
// soon off again. The second is called the guest, and the first its host. A guest's inhibition is left out
// of the stored fields, and added to a field when that is read. It only slows the neurons that are off, so
// their bounds hold without it. A guest therefore comes and goes without a pass over the node. It stays
// in its bin, where it is ignored. It is instead drawn from the list of hosting nodes, once a sweep on average.
type activity struct {
	count int32 // of the active neurons, without the guest
	xor   int32 // of their numbers, which names the host if there is just one
	guest int32 // or noGuest
	place int32 // among the hosting nodes, if it has a guest
}

const noGuest = -1

// findPossibleGuests marks the neurons that have lateral weights and excite no neighbour. A cold network
// has no guests, so that every neuron that cannot flip leaves the queue.
func (e *wiredFast) findPossibleGuests() {
	e.mayBeGuest = make([]bool, len(e.neurons))
	if e.rule.isCold {
		return
	}
	for neuron := e.inputs; neuron < len(e.neurons); neuron++ {
		lateral := e.node(neuron).lateralRow(neuron)
		e.mayBeGuest[neuron] = len(lateral) > 0 && slices.Max(lateral) <= 0
	}
}

func (e *wiredFast) loadActivities() {
	e.hosting = e.hosting[:0]
	for j := range e.nodes {
		e.activities[j] = activity{guest: noGuest}
		for neuron := e.nodes[j].first; neuron < e.nodes[j].end; neuron++ {
			if e.neurons[neuron].sign > 0 {
				e.activities[j].count++
				e.activities[j].xor ^= int32(neuron)
			}
		}
	}
}

// updateHidden flips a hidden neuron if u is below its probability of flipping.
func (e *wiredFast) updateHidden(neuron int, u float64) {
	j := e.nodeOf[neuron-e.inputs]
	node, active := &e.nodes[j], &e.activities[j]
	cell := &e.neurons[neuron]
	guest := int(active.guest)
	if neuron == guest {
		return
	}
	storedCost := cell.cost()
	cost := storedCost
	if guest != noGuest {
		cost += float64(cell.sign * node.lateralWeight(guest, neuron))
	}
	if !e.rule.flips(cost, u) {
		e.place(neuron, min(cost, storedCost))
		return
	}
	becomesGuest := guest == noGuest && active.count == 1 && cell.sign < 0 && e.mayBeGuest[neuron]
	e.flipTowardsInputs(node, neuron)
	if becomesGuest {
		active.guest = int32(neuron)
		active.place = int32(len(e.hosting))
		e.hosting = append(e.hosting, j)
		host := int(active.xor)
		e.promote(host, e.neurons[host].field+node.lateralWeight(host, neuron))
		return
	}
	e.absorbGuest(j)
	active.count += int32(cell.sign)
	active.xor ^= int32(neuron)
	e.inhibitAndPromote(node, neuron)
	e.place(neuron, -cost)
}

// updateGuest switches off the guest of a node if u is below its probability of flipping.
func (e *wiredFast) updateGuest(j int32, u float64) {
	guest := int(e.activities[j].guest)
	if e.rule.flips(e.neurons[guest].field, u) {
		e.flipTowardsInputs(&e.nodes[j], guest)
		e.stopHosting(j)
	}
}

// absorbGuest makes the guest of a node, if it has one, an ordinary active neuron.
func (e *wiredFast) absorbGuest(j int32) {
	active := &e.activities[j]
	if active.guest == noGuest {
		return
	}
	guest := int(active.guest)
	e.inhibit(&e.nodes[j], guest)
	active.count++
	active.xor ^= active.guest
	e.place(guest, e.neurons[guest].cost())
	e.stopHosting(j)
}

func (e *wiredFast) stopHosting(j int32) {
	active := &e.activities[j]
	last := e.hosting[len(e.hosting)-1]
	e.hosting[active.place] = last
	e.activities[last].place = active.place
	e.hosting = e.hosting[:len(e.hosting)-1]
	active.guest = noGuest
}

// flipTowardsInputs flips a hidden neuron, but changes only the fields of its inputs.
func (e *wiredFast) flipTowardsInputs(node *wiredNode, neuron int) {
	change := -e.neurons[neuron].sign
	e.neurons[neuron].sign = change
	toInputs := node.inputRow(neuron)
	for position, input := range node.inputs {
		cell := &e.neurons[input]
		cell.field += float64(change * toInputs[position])
		e.promote(int(input), cell.cost())
	}
}

// inhibitAndPromote is inhibit, and also promotes the node's other neurons in the same pass.
func (e *wiredFast) inhibitAndPromote(node *wiredNode, neuron int) {
	change := e.neurons[neuron].sign
	lateral := node.lateralRow(neuron)
	members := e.neurons[node.first:][:len(lateral)]
	limits := e.limits[node.first:][:len(lateral)]
	for i, weight := range lateral {
		members[i].field += float64(change * weight)
		if cost := members[i].cost(); cost < limits[i] {
			e.place(node.first+i, cost)
		}
	}
}
