// The console's three plots.
import { byId, percent } from "./dom.js";
import { chanceBand, runningTotals } from "./statistics.js";
import uPlot from "./uplot.js";

const style = getComputedStyle(document.documentElement);
const colour = (name) => style.getPropertyValue(name);
const rem = parseFloat(style.fontSize);
const NO_POINTS = { show: false };

const axis = (more) => ({
  stroke: colour("--dim"),
  font: `${0.9 * rem}px system-ui`,
  grid: { stroke: colour("--line"), width: 1 },
  ticks: { show: false },
  size: 1.7 * rem,
  space: 3.2 * rem,
  ...more,
});

/** Makes a plot that fills its element, and returns the function that gives it data. */
function plot(id, options) {
  const box = byId(id);
  const size = () => ({ width: box.clientWidth, height: box.clientHeight });
  box.replaceChildren();
  const chart = new uPlot({ ...size(), legend: { show: false }, cursor: { show: false }, ...options }, [], box);
  new ResizeObserver(() => chart.setSize(size())).observe(box);
  return (data) => chart.setData(data);
}

let traceNames = null;
let setTraces;

/** Draws the channels one above the other, and returns the microvolts between two of them. */
export function drawTraces(traces) {
  const names = Object.keys(traces);
  if (names.join() !== traceNames) {
    traceNames = names.join();
    setTraces = plot("traces", {
      scales: { x: { time: false }, y: { range: [0.3 - names.length, 0.7] } },
      axes: [
        axis({ incrs: [1], values: (_, ticks) => ticks.map((tick) => `${tick} s`) }),
        axis({ splits: names.map((_, row) => -row), values: names, size: 3.2 * rem, grid: { show: false } }),
      ],
      series: [{}, ...names.map(() => ({ stroke: colour("--class-0"), width: rem / 15, points: NO_POINTS }))],
    });
  }
  if (names.length === 0) return 0;
  const rows = Object.values(traces).map((trace) => {
    const mean = trace.reduce((sum, value) => sum + value) / trace.length;
    return trace.map((value) => value - mean);
  });
  const typical = rows.map((row) => Math.hypot(...row) / Math.sqrt(row.length)).sort((a, b) => a - b)[rows.length >> 1];
  const decade = 10 ** Math.floor(Math.log10(4 * typical || 1));
  const spacing = [1, 2, 5, 10].map((step) => step * decade).find((step) => step >= 4 * typical);
  const times = rows[0].map((_, i) => (5 * (i + 1)) / rows[0].length - 5);
  setTraces([times, ...rows.map((row, r) => row.map((value) => Math.max(-1, Math.min(1, value / spacing)) - r))]);
  return spacing;
}

const setHistory = plot("history", {
  scales: { x: { time: false, range: (_, __, last) => [1, Math.max(10, last)] }, y: { range: [0, 1.02] } },
  axes: [
    axis({ incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500] }),
    axis({ splits: [0, 0.25, 0.5, 0.75, 1], values: (_, ticks) => ticks.map(percent), size: 3.4 * rem }),
  ],
  series: [
    {},
    { stroke: "transparent", points: NO_POINTS },
    { stroke: "transparent", points: NO_POINTS },
    { stroke: colour("--good"), width: rem / 5 },
  ],
  bands: [{ series: [2, 1], fill: "#a6b6c733" }],
});

export function drawHistory(credits, classes) {
  const counts = credits.map((_, i) => i + 1);
  const bands = counts.map((count) => chanceBand(count, classes));
  setHistory([
    counts,
    bands.map((band) => band[0]),
    bands.map((band) => band[1]),
    runningTotals(credits).map((total, i) => total / (i + 1)),
  ]);
}

const setSpectrum = plot("spectrum", {
  padding: [0, 0, 0, 0],
  scales: {
    x: { time: false, range: (_, low, high) => [Math.min(4, low - 1), Math.max(36, high + 1)] },
    y: { range: (_, __, most) => [0, 1.1 * most || 1] },
  },
  axes: [axis({ incrs: [10, 20, 50], space: 1.8 * rem }), { show: false }],
  series: [{}, { fill: colour("--class-0"), paths: uPlot.paths.bars({ size: [0.85] }), width: 0, points: NO_POINTS }],
});

export function drawSpectrum(shares) {
  setSpectrum([Object.keys(shares).map((hertz) => Number(hertz) + 0.5), Object.values(shares)]);
}
