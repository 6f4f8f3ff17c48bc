// The two grids have a square cell for each input and for each node.

// A grid is about this many times as wide as it is tall.
const GRID_SHAPE = 2.2;

function columnsFor(inputCount) {
  return Math.ceil(Math.sqrt(GRID_SHAPE * inputCount));
}

// buildGrid fills a grid with blank cells. Each gives its name and number when the pointer rests on it.
function buildGrid(grid, name, count, columns) {
  const cells = [];
  for (let index = 0; index < count; index++) {
    const cell = document.createElement("div");
    cell.title = `${name} ${index}`;
    cells.push(cell);
  }
  grid.style.setProperty("--columns", columns);
  grid.replaceChildren(...cells);
}

function paintInputs({ recording, frame, input: inputUnderKeyboard, node }) {
  const wrong = recording.Frames[frame].Wrong;
  const watched = recording.Nodes[node].Inputs;
  [...byId("inputs").children].forEach((cell, input) => {
    const stored = has(recording.Stored, input) ? "on" : "off";
    const state = has(wrong, input) ? "wrong" : stored;
    paintCell(cell, state, { framed: watched.includes(input), underKeyboard: input === inputUnderKeyboard });
  });
}

function paintNodes({ recording, frame, node: chosenNode }) {
  const unsatisfied = recording.Frames[frame].Unsatisfied;
  [...byId("nodes").children].forEach((cell, node) => {
    const state = has(unsatisfied, node) ? "unsatisfied" : "satisfied";
    paintCell(cell, state, { framed: node === chosenNode });
  });
  say("unsatisfied", `${members(unsatisfied).length} of ${recording.Nodes.length} unsatisfied`);
}

// paintCell gives a cell its classes in style.css. It leaves an unchanged cell alone, which keeps playback smooth.
function paintCell(cell, state, { framed, underKeyboard }) {
  let classes = `cell ${state}`;
  if (framed) {
    classes += " framed";
  }
  if (underKeyboard) {
    classes += " under-keyboard";
  }
  if (cell.className !== classes) {
    cell.className = classes;
  }
}
