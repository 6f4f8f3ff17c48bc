// The views draw one frame of a recording.

const RED = "#c24e00", BLUE = "#0072b2";
const has = (set, i) => (set[i >> 3] >> (i & 7) & 1) === 1;

function members(set) {
  const found = [];
  set.forEach((byte, i) => {
    for (let k = 0; byte >> k; k++) if (byte >> k & 1) found.push(8 * i + k);
  });
  return found;
}

// surface clears a canvas, and gives it the screen's resolution.
function surface(canvas, height) {
  canvas.style.height = `${height}px`;
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}

const columnsFor = inputs => Math.ceil(Math.sqrt(2.2 * inputs));

function drawCells(canvas, count, columns, cursor, look) {
  const side = canvas.clientWidth / columns, pen = surface(canvas, side * Math.ceil(count / columns));
  for (let i = 0; i < count; i++) {
    const { fill, crossed, framed } = look(i), x = side * (i % columns), y = side * Math.floor(i / columns);
    const square = (colour, inset) => {
      pen.fillStyle = colour;
      pen.fillRect(x + inset, y + inset, side - 2 * inset, side - 2 * inset);
    };
    const focused = i === cursor && canvas.matches(":focus-visible");
    if (focused || framed) square(focused ? "#e69f00" : BLUE, 0); else square("#bbb", 0.5);
    square(crossed ? RED : fill, focused || framed ? side / 6 : 1.2);
    if (crossed) {
      pen.strokeStyle = "#fff";
      pen.lineWidth = side / 12;
      pen.stroke(new Path2D(`M${x + side / 3} ${y + side / 3} l${side / 3} ${side / 3} m0 ${-side / 3} l${-side / 3} ${side / 3}`));
    }
  }
}

function drawNode(recording, frame, index) {
  const node = recording.Nodes[index], unsatisfied = has(frame.Unsatisfied, index);
  const fragment = node.Inputs.map(input => Number(has(recording.Stored, input) !== has(frame.Wrong, input)));
  const neurons = node.Configurations.map((configuration, k) => {
    const bits = fragment.map((_, position) => configuration >> position & 1);
    return { bits, distance: bits.filter((bit, position) => bit !== fragment[position]).length, active: has(frame.Active, node.First + k) };
  });
  const active = neurons.filter(neuron => neuron.active).length;
  say("node-title", `Inside node ${index}`);
  say("fragment", `Inputs ${node.Inputs.join(", ")} read ${fragment.join("")}, so it is ${unsatisfied ? "unsatisfied" : "satisfied"}.`);
  byId("neurons").replaceChildren(...neurons.map(neuron => {
    const item = document.createElement("li"), field = node.Peak - neuron.distance - node.Lateral * (active - neuron.active);
    item.textContent = `${neuron.bits.join("")}\n${neuron.active ? "on " : ""}${field > 0 ? "+" : ""}${field}`;
    item.classList.toggle("active", neuron.active);
    item.classList.toggle("nearest", neuron.distance === Number(unsatisfied));
    return item;
  }));
}

// say changes a text only if it differs, so that a screen reader does not repeat it.
function say(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

function drawHistory(frames, shown) {
  const canvas = byId("history"), pen = surface(canvas, 220), left = 48, width = canvas.clientWidth - left - 8;
  const end = frames.at(-1).Sweep, x = frame => left + width * frame.Sweep / (end || 1);
  const text = (words, align, ...at) => {
    pen.textAlign = align;
    pen.fillText(words, ...at);
  };
  pen.font = "12px system-ui, sans-serif";
  [["Energy", BLUE, frames.map(frame => frame.Energy)], ["Wrong inputs", RED, frames.map(frame => frame.errors)]].forEach(([name, colour, values], k) => {
    const low = Math.min(...values), high = Math.max(...values), foot = 92 + 104 * k, y = value => foot - 72 * (value - low) / (high - low || 1);
    pen.fillStyle = pen.strokeStyle = colour;
    text(name, "left", left + 4, foot - 80);
    for (const value of [low, high]) text(value, "right", left - 6, y(value) + 4);
    pen.lineWidth = 1.5;
    pen.stroke(new Path2D(frames.map((frame, i) => `${i ? "L" : "M"}${x(frame)} ${y(values[i])}`).join("")));
  });
  pen.fillStyle = "#555";
  pen.fillRect(x(frames[shown]), 16, 1, 184);
  text("0", "left", left, 215);
  text(`${Math.round(end)} sweeps`, "right", left + width, 215);
}
