// The controls choose a recall, and which frame of it is shown.

const FRAMES_A_SECOND = 40;
const OUTCOMES = {
  "recovered": "Recovered: at rest in the stored memory.",
  "wrong state": "At rest in another memory.",
  "stuck": "Stuck: at rest with unsatisfied nodes.",
};

// wrong is the cue once it has been edited by hand, and otherwise null.
const view = { recording: null, settings: null, wrong: null, frame: 0, input: 0, node: 0, timer: 0 };

async function recall() {
  play(false);
  const settings = {
    Inputs: Number(byId("size").value), Seed: Number(byId("seed").value), Beta: Number(byId("beta").value),
    Corruption: byId("corruption").value / 100, Wrong: view.wrong,
  };
  say("share", `${Number((100 * (view.wrong ? view.wrong.length / settings.Inputs : settings.Corruption)).toFixed(1))}%`);
  if (!byId("seed").checkValidity()) return say("outcome", "The seed must be a whole number from 0 to 999999999.");
  say("outcome", "Simulating…");
  try {
    const recording = await simulate(settings);
    for (const frame of recording.Frames) frame.errors = members(frame.Wrong).length;
    const node = members(recording.Frames[0].Unsatisfied)[0] ?? 0;
    Object.assign(view, { recording, settings, node, input: Math.min(view.input, settings.Inputs - 1) });
    byId("time").max = recording.Frames.length - 1;
    show(0);
  } catch (error) {
    say("outcome", `The engine failed: ${error.message}`);
  }
}

function show(index = view.frame) {
  if (!view.recording) return;
  const { recording, settings } = view, frame = recording.Frames[index], columns = columnsFor(settings.Inputs);
  const time = `Sweep ${frame.Sweep.toFixed(frame.Sweep < 100 ? 1 : 0)}`, ended = index === recording.Frames.length - 1;
  byId("time").value = view.frame = index;
  byId("time").ariaValueText = time;
  say("now", `${time}: ${frame.errors} wrong, ${members(frame.Unsatisfied).length} unsatisfied, energy ${frame.Energy}`);
  const unsettled = settings.Beta ? `A warm network never rests. It ends with ${frame.errors} wrong.` : "Out of time: some input could still flip.";
  if (!busy) say("outcome", ended ? OUTCOMES[recording.Outcome] ?? unsettled : "");
  drawCells(byId("inputs"), settings.Inputs, columns, view.input, i => (
    { fill: has(recording.Stored, i) ? "#fff" : "#8a8a8a", crossed: has(frame.Wrong, i), framed: recording.Nodes[view.node].Inputs.includes(i) }));
  drawCells(byId("nodes"), recording.Nodes.length, columns, view.node, i => ({ fill: "#d6efe6", crossed: has(frame.Unsatisfied, i), framed: i === view.node }));
  drawNode(recording, frame, view.node);
  drawHistory(recording.Frames, index);
  if (document.activeElement === byId("inputs")) say("input-note", `Input ${view.input} starts ${has(recording.Frames[0].Wrong, view.input) ? "wrong" : "right"}.`);
  if (ended) play(false);
}

function play(on) {
  clearInterval(view.timer);
  view.timer = 0;
  say("play", "Play");
  if (!on || !view.recording || busy) return;
  const last = view.recording.Frames.length - 1, from = view.frame === last ? 0 : view.frame, start = performance.now();
  view.timer = setInterval(() => show(Math.min(last, from + Math.floor((performance.now() - start) * FRAMES_A_SECOND / 1000))), 1000 / FRAMES_A_SECOND);
  say("play", "Pause");
}

function toggleInput() {
  const wrong = new Set(view.wrong ?? members(view.recording.Frames[0].Wrong));
  if (!wrong.delete(view.input)) wrong.add(view.input);
  view.wrong = [...wrong];
  recall();
}

// operate lets the pointer and the keys move the cursor of a grid, and choose its cell.
function operate(canvas, cursor, count, choose) {
  const move = (index, chosen) => {
    if (index < 0 || index >= count()) return;
    view[cursor] = index;
    if (chosen && view.settings.Inputs === Number(byId("size").value)) choose(); else show();
  };
  canvas.onclick = event => {
    if (!view.recording) return;
    const columns = columnsFor(view.settings.Inputs), side = canvas.clientWidth / columns;
    move(Math.floor(event.offsetY / side) * columns + Math.min(columns - 1, Math.floor(event.offsetX / side)), true);
  };
  canvas.onkeydown = event => {
    if (!view.recording) return;
    const columns = columnsFor(view.settings.Inputs);
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns, Enter: 0, " ": 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    move(view[cursor] + step, step === 0);
  };
  canvas.onfocus = canvas.onblur = () => show();
}

operate(byId("inputs"), "input", () => view.settings.Inputs, toggleInput);
operate(byId("nodes"), "node", () => view.recording.Nodes.length, show);
byId("settings").onsubmit = event => event.preventDefault();
byId("settings").oninput = event => {
  if (event.target.id !== "beta") view.wrong = null;
  recall();
};
byId("play").onclick = () => play(!view.timer);
byId("time").oninput = event => {
  play(false);
  show(Number(event.target.value));
};
onresize = () => show();
recall();
