// This panel looks inside the chosen node. A pattern is a list with a 0 or a 1 for each of the node's inputs.

function drawNode({ recording, frame: frameIndex, node: nodeIndex }) {
  const frame = recording.Frames[frameIndex];
  const node = recording.Nodes[nodeIndex];
  const present = node.Inputs.map(input => Number(has(recording.Stored, input) !== has(frame.Wrong, input)));
  const neurons = hiddenNeurons(node, frame, present);
  const verdict = has(frame.Unsatisfied, nodeIndex)
    ? "An odd number are on, so the node is unsatisfied."
    : "An even number are on, so the node is satisfied.";

  say("node-title", `Inside node ${nodeIndex}`);
  say("watched", `It watches ${nameInputs(node.Inputs)}.`);
  say("verdict", `They now read ${present.join("")}. ${verdict}`);
  say("urge", describeUrge(neurons.filter(neuron => neuron.active)));
  byId("neurons").replaceChildren(...neurons.map(newNeuronCard));
}

// hiddenNeurons describes each neuron of a node, given the present pattern of the node's inputs.
function hiddenNeurons(node, frame, present) {
  const neurons = node.Configurations.map((configuration, index) => {
    const pattern = present.map((_, position) => (configuration >> position) & 1);
    return {
      pattern,
      differingInputs: node.Inputs.filter((_, position) => pattern[position] !== present[position]),
      active: has(frame.Active, node.First + index),
    };
  });
  const activeCount = neurons.filter(neuron => neuron.active).length;
  const leastDistance = Math.min(...neurons.map(neuron => neuron.differingInputs.length));
  for (const neuron of neurons) {
    const distance = neuron.differingInputs.length;
    const othersActive = activeCount - Number(neuron.active);
    neuron.field = node.Peak - distance - node.Lateral * othersActive;
    neuron.nearest = distance === leastDistance;
  }
  return neurons;
}

function newNeuronCard(neuron) {
  const state = neuron.active ? "active" : "silent";
  const field = neuron.field > 0 ? `+${neuron.field}` : withMinusSign(neuron.field);
  const card = document.createElement("li");
  card.textContent = [neuron.pattern.join(""), state, `field ${field}`].join("\n");
  card.classList.add("neuron", state);
  card.classList.toggle("nearest", neuron.nearest);
  return card;
}

// describeUrge says what a node's active neurons do to its inputs.
function describeUrge(active) {
  if (active.length === 0) {
    return "No neuron is active, so the node leaves its inputs alone for now.";
  }
  if (active.length > 1) {
    return `${active.length} neurons are active at once. They compete until one is left.`;
  }
  const { differingInputs } = active[0];
  if (differingInputs.length === 0) {
    return "The active neuron matches the inputs, and holds them in place.";
  }
  return `The active neuron urges ${nameInputs(differingInputs)} to flip.`;
}

// nameInputs gives words such as "input 4" or "inputs 4, 7 and 9".
function nameInputs(inputs) {
  const list = new Intl.ListFormat("en-GB").format(inputs.map(String));
  return inputs.length === 1 ? `input ${list}` : `inputs ${list}`;
}
