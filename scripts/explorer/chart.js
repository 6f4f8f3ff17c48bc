// The chart shows a whole recall. Its frames are evenly spaced, as they are on the slider, so the two agree.
// Early frames are closer in time than late ones, and the ticks say which time is where.

// A tick needs these shares of the chart's width between it and the labels at the two ends.
const ROOM_AFTER_START = 0.06;
const ROOM_BEFORE_END = 0.2;

// shareOfWidth returns the place of a frame, from 0 at the left to 1 at the right.
function shareOfWidth(frames, index) {
  return index / Math.max(1, frames.length - 1);
}

function drawChart(frames) {
  const wrongCounts = frames.map(frame => members(frame.Wrong).length);
  const energies = frames.map(frame => frame.Energy);
  drawCurve(byId("wrong-curve"), wrongCounts, 0);
  drawCurve(byId("energy-curve"), energies, Math.min(...energies));
  drawTicks(frames);
}

// drawCurve draws a value for each frame. The curve's box reaches from lowest up to the highest value.
function drawCurve(curve, values, lowest) {
  const highest = Math.max(...values);
  const range = Math.max(1, highest - lowest);
  const points = values.map((value, index) => `${shareOfWidth(values, index)},${1 - (value - lowest) / range}`);
  curve.querySelector("polyline").setAttribute("points", points.join(" "));
  curve.querySelector(".lowest").textContent = withMinusSign(lowest);
  curve.querySelector(".highest").textContent = withMinusSign(lowest + range);
}

// drawTicks labels the start, the end, and those powers of ten that have room between them.
function drawTicks(frames) {
  const end = frames.at(-1).Sweep;
  const ticks = [newTick(0, 0)];
  for (let sweep = 1; sweep < end; sweep *= 10) {
    const share = shareOfWidth(frames, frames.findIndex(frame => frame.Sweep >= sweep));
    if (share > ROOM_AFTER_START && share < 1 - ROOM_BEFORE_END) {
      ticks.push(newTick(sweep, share));
    }
  }
  if (end > 0) {
    ticks.push(newTick(formatSweeps(end), 1));
  }
  byId("ticks").replaceChildren(...ticks);
}

function newTick(label, share) {
  const tick = document.createElement("span");
  tick.textContent = label;
  tick.style.left = `${100 * share}%`;
  return tick;
}

function formatSweeps(sweeps) {
  return sweeps.toFixed(sweeps < 100 ? 1 : 0);
}

// moveCursor marks a frame on the chart and the slider, and writes out its values.
function moveCursor(frames, index) {
  const frame = frames[index];
  const time = `${formatSweeps(frame.Sweep)} sweeps`;
  byId("cursor").style.left = `${100 * shareOfWidth(frames, index)}%`;
  byId("time").value = index;
  byId("time").ariaValueText = time;
  say("now", `Time: ${time}`);
  byId("wrong-curve").querySelector(".reading").textContent = `Wrong inputs: ${members(frame.Wrong).length}`;
  byId("energy-curve").querySelector(".reading").textContent = `Energy: ${withMinusSign(frame.Energy)}`;
}
