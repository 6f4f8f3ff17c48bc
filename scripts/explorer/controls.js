// The controls choose a recall, and which frame of it is shown.

const FRAMES_A_SECOND = 40;

// view is what the page shows. It is a var, because the tests in Firefox cannot see a const.
var view = {
  recording: null,
  settings: null, // those of the recording
  editedCue: null, // the cue's wrong inputs, once they have been edited by hand
  frame: 0,
  input: 0, // the one that the keyboard is on
  node: 0, // the chosen one
  timer: null, // it runs during playback
};

function isSimulating() {
  return byId("player").ariaBusy === "true";
}

function readSettings() {
  return {
    Inputs: Number(byId("size").value),
    Seed: Number(byId("seed").value),
    Beta: Number(byId("beta").value),
    Corruption: byId("corruption").value / 100,
    Wrong: view.editedCue,
  };
}

// startRecall simulates the recall that the settings ask for, and shows its first frame.
async function startRecall() {
  pause();
  const settings = readSettings();
  showCorruption(settings);
  if (!byId("seed").checkValidity()) {
    say("outcome", "The seed must be a whole number from 0 to 999999999.");
    return;
  }
  say("outcome", "Simulating…");
  byId("player").ariaBusy = "true";
  try {
    const recording = await simulate(settings);
    byId("player").ariaBusy = "false";
    loadRecording(recording, settings);
  } catch (error) {
    byId("player").ariaBusy = "false";
    say("outcome", `The simulation failed: ${error.message}`);
  }
}

// showCorruption makes the corruption's label and slider follow the cue, even one that was edited by hand.
function showCorruption(settings) {
  const share = settings.Wrong ? settings.Wrong.length / settings.Inputs : settings.Corruption;
  const percent = Math.round(1000 * share) / 10;
  say("share", `${percent}%`);
  byId("corruption").value = percent;
}

function loadRecording(recording, settings) {
  view.recording = recording;
  view.settings = settings;
  view.input = Math.min(view.input, settings.Inputs - 1);
  view.node = members(recording.Frames[0].Unsatisfied)[0] ?? 0;

  const columns = columnsFor(settings.Inputs);
  buildGrid(byId("inputs"), "Input", settings.Inputs, columns);
  buildGrid(byId("nodes"), "Node", recording.Nodes.length, columns);
  drawChart(recording.Frames);
  byId("time").max = lastFrame();
  showFrame(0);
}

function lastFrame() {
  return view.recording.Frames.length - 1;
}

function showFrame(index) {
  view.frame = index;
  redraw();
  if (index === lastFrame()) {
    pause();
  }
}

function redraw() {
  if (!view.recording) {
    return;
  }
  moveCursor(view.recording.Frames, view.frame);
  paintInputs(view);
  paintNodes(view);
  drawNode(view);
  if (!isSimulating()) {
    say("outcome", view.frame === lastFrame() ? describeOutcome() : describeCue());
  }
  if (document.activeElement === byId("inputs")) {
    const state = has(view.recording.Frames[0].Wrong, view.input) ? "wrong" : "right";
    say("input-note", `Input ${view.input} is ${state} in the cue.`);
  }
}

// wrongInputsAt gives words such as "3 wrong inputs".
function wrongInputsAt(index) {
  return counted(members(view.recording.Frames[index].Wrong).length, "wrong input");
}

function describeCue() {
  return `The recall starts with ${wrongInputsAt(0)}. Will it reach the memory?`;
}

function describeOutcome() {
  const remaining = wrongInputsAt(lastFrame());
  if (view.settings.Beta > 0) {
    return `Time is up, with ${remaining}. A warm network never rests.`;
  }
  if (members(view.recording.Frames[0].Wrong).length === 0) {
    return "The cue has no mistakes to mend. Click an input to make one.";
  }
  switch (view.recording.Outcome) {
    case "recovered":
      return "Recovered: every input matches the memory.";
    case "wrong state":
      return "Not recovered: the network has settled in a different memory.";
    case "stuck":
      return `Not recovered: the network is stuck for good, with ${remaining}.`;
    default:
      return `Not recovered: time ran out with ${remaining}.`;
  }
}

// play goes on from the frame that is shown, or starts again after the last one.
function play() {
  if (!view.recording || isSimulating()) {
    return;
  }
  const firstFrame = view.frame === lastFrame() ? 0 : view.frame;
  const startTime = performance.now();
  const advance = () => {
    const seconds = (performance.now() - startTime) / 1000;
    showFrame(Math.min(lastFrame(), firstFrame + Math.floor(seconds * FRAMES_A_SECOND)));
  };
  view.timer = setInterval(advance, 1000 / FRAMES_A_SECOND);
  say("play", "Pause");
}

function pause() {
  clearInterval(view.timer);
  view.timer = null;
  say("play", "Play");
}

function moveToInput(input) {
  view.input = input;
  redraw();
}

function flipInCue(input) {
  const gridIsOutOfDate = view.settings.Inputs !== readSettings().Inputs;
  if (gridIsOutOfDate) {
    return;
  }
  const wrong = view.editedCue ?? members(view.recording.Frames[0].Wrong);
  view.editedCue = wrong.includes(input) ? wrong.filter(other => other !== input) : [...wrong, input];
  view.input = input;
  startRecall();
}

function chooseNode(node) {
  view.node = node;
  redraw();
}

// operateGrid connects a grid to the pointer and the keyboard. An arrow key calls moveTo with a neighbour of the
// current cell. A click, Enter or the space bar calls choose.
function operateGrid(grid, { current, moveTo, choose }) {
  grid.onclick = event => {
    const index = [...grid.children].indexOf(event.target);
    if (index >= 0) {
      choose(index);
    }
  };
  grid.onkeydown = event => {
    if (!view.recording) {
      return;
    }
    const columns = columnsFor(view.settings.Inputs);
    const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns };
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      choose(current());
    } else if (event.key in steps) {
      event.preventDefault();
      const neighbour = current() + steps[event.key];
      if (neighbour >= 0 && neighbour < grid.children.length) {
        moveTo(neighbour);
      }
    }
  };
  grid.onfocus = redraw;
}

operateGrid(byId("inputs"), { current: () => view.input, moveTo: moveToInput, choose: flipInCue });
operateGrid(byId("nodes"), { current: () => view.node, moveTo: chooseNode, choose: chooseNode });

byId("settings").onsubmit = event => event.preventDefault();
byId("settings").oninput = event => {
  if (event.target.id !== "beta") {
    view.editedCue = null;
  }
  startRecall();
};
byId("play").onclick = () => {
  if (view.timer) {
    pause();
  } else {
    play();
  }
};
byId("time").oninput = event => {
  pause();
  showFrame(Number(event.target.value));
};

startRecall();
