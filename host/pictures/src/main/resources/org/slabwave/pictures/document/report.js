// Shows the value under the pointer. Each figure carries its marks as JSON, in the coordinates of its SVG.
"use strict";
const tip = document.getElementById("tip");
const MARGIN = 6;

function nearestPoint(marks, x, y) {
  let best = null;
  for (const mark of marks) {
    for (const [px, py, text] of mark.points || []) {
      const distance = Math.hypot(px - x, py - y);
      if (!best || distance < best.distance) {
        best = { distance, x: px, y: py, lines: [mark.label, text] };
      }
    }
  }
  return best;
}

function binOf(edges, position) {
  return position < edges[0] ? -1 : edges.slice(1).findIndex(edge => position < edge);
}

function cellAt(grid, x, y) {
  let across = x;
  // Over terrain, the rows rise and fall with the ground.
  const step = Math.max(0, Math.min(Math.round(x - grid.box[0]), grid.rises.length - 1));
  let up = -y - (grid.rises[step] ?? 0);
  if (grid.centre) {
    const [dx, dy] = [x - grid.centre[0], grid.centre[1] - y];
    const degrees = Math.atan2(dy, dx) * 180 / Math.PI;
    across = Math.hypot(dx, dy);
    up = degrees - 360 * Math.floor((degrees - grid.rowEdges[0]) / 360);
  }
  const column = binOf(grid.columnEdges, across);
  const row = binOf(grid.rowEdges, up);
  const cell = row * grid.columns.length + column;
  if (column < 0 || row < 0 || grid.values[cell] === null) {
    return null;
  }
  const value = grid.values[cell];
  const shown = typeof value === "number" ? value.toFixed(2).replace("-", "−") + " " + grid.unit : value;
  const error = grid.errors[cell];
  const accuracy = "relative error " + Math.abs(error).toExponential() + (error < 0 ? ", inaccurate" : "");
  return { x, y, lines: [grid.columns[column], grid.rows[row], shown, error ? accuracy : ""] };
}

function readingAt(marks, x, y) {
  const here = marks.filter(({ box: [left, top, right, bottom] }) =>
    x >= left - MARGIN && x <= right + MARGIN && y >= top - MARGIN && y <= bottom + MARGIN);
  const grid = here.find(mark => mark.values);
  return grid ? cellAt(grid, x, y) : nearestPoint(here, x, y);
}

for (const figure of document.querySelectorAll("figure")) {
  const svg = figure.querySelector("svg");
  const spot = figure.querySelector(".spot");
  const marks = JSON.parse(figure.querySelector("script").textContent);
  const show = (reading, event) => {
    tip.hidden = !reading;
    spot.style.visibility = reading ? "visible" : "hidden";
    if (reading) {
      spot.setAttribute("cx", reading.x);
      spot.setAttribute("cy", reading.y);
      tip.textContent = reading.lines.filter(Boolean).join("\n");
      tip.style.left = Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20)) + "px";
      tip.style.top = Math.max(0, event.clientY - tip.offsetHeight - 14) + "px";
    }
  };
  const follow = event => {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    show(readingAt(marks, at.x, at.y), event);
  };
  svg.addEventListener("pointermove", follow);
  svg.addEventListener("pointerdown", follow);
  svg.addEventListener("pointerleave", event => show(null, event));
}
