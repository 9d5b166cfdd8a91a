// Draws each element that has a `data-chart`, as Chart.java describes it.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const DIVERGING = ["#2166ac", "#67a9cf", "#d1e5f0", "#ffffff", "#fddbc7", "#ef8a62", "#b2182b"];
const INK = "#1b2430";
const FAINT = "#cfd5dd";
const STRIP = { width: 210, height: 22, grid: { left: 14, right: 14, top: 0, bottom: 0 } };
const PANEL_WIDTH = 305;
const COMMON = { animation: false, color: COLOURS, textStyle: { fontFamily: "system-ui, sans-serif" } };

const short = (value) => String(Number(value.toPrecision(3)));
const named = (name, gap) => ({ name, nameLocation: "middle", nameGap: gap });

function box(parent, title) {
  const panel = parent.appendChild(document.createElement("div"));
  if (title !== undefined) {
    panel.className = "panel";
    panel.appendChild(document.createElement("b")).textContent = title;
  }
  return panel;
}

function draw(parent, width, height, option) {
  echarts.init(box(parent), null, { renderer: "svg", width, height }).setOption({ ...COMMON, ...option });
}

// Thousands of cells are too heavy as SVG, so a heat map is kept as a bitmap that is fine enough to print.
function paint(parent, width, height, option) {
  const bitmap = parent.appendChild(document.createElement("canvas"));
  const chart = echarts.init(document.createElement("canvas"), null, { width, height, devicePixelRatio: 2 });
  chart.setOption({ ...COMMON, ...option });
  Object.assign(bitmap, { width: 2 * width, height: 2 * height });
  bitmap.style.width = `${width}px`;
  bitmap.getContext("2d").drawImage(chart.getDom(), 0, 0);
  chart.dispose();
}

const segment = (from, to, lineStyle) => ({ type: "line", data: [from, to], symbol: "none", silent: true, lineStyle });
const dashed = (from, to) => segment(from, to, { color: INK, width: 1, type: [3, 2] });
const along = ({ min, max, step }) => ({ min, max, interval: step, axisLine: { show: false } });
const ACROSS = { show: false, min: -1, max: 1 };

function Scale(element, scale) {
  const xAxis = { ...along(scale), splitLine: { show: false }, axisLabel: { margin: 4, formatter: short } };
  draw(element, STRIP.width, STRIP.height, {
    grid: { ...STRIP.grid, bottom: 20 },
    xAxis: { ...xAxis, axisTick: { show: false } },
    yAxis: ACROSS,
  });
}

function Strip(element, { scale, value, interval, dots, reference }) {
  const bold = { color: COLOURS[1], width: 2.5 };
  const series = [
    {
      type: "scatter",
      symbolSize: 7,
      clip: false,
      itemStyle: { color: COLOURS[0], opacity: 0.6 },
      data: dots.map((dot, i) => ({ name: dot.name, value: [dot.value, 0.4 * ((i % 3) - 1)] })),
    },
    segment([value, -0.7], [value, 0.7], bold),
  ];
  if (interval) series.push(segment([interval.low, 0], [interval.high, 0], bold));
  if (reference !== null) series.push(dashed([reference, -1], [reference, 1]));
  draw(element, STRIP.width, STRIP.height, {
    grid: STRIP.grid,
    xAxis: { ...along(scale), axisLabel: { show: false }, axisTick: { show: false } },
    yAxis: ACROSS,
    tooltip: { formatter: (dot) => echarts.format.encodeHTML(`${dot.name}: ${short(dot.value[0])}`) },
    series,
  });
}

function extent(values) {
  const known = values.filter((value) => value !== null);
  return [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
}

function Lines(element, { x, y, ticks, reference, panels }) {
  const all = panels.flatMap((panel) => [...panel.lines, ...panel.faint]);
  const [left, right] = extent(all.flatMap((line) => line.x));
  const [low, high] = extent([reference, ...all.flatMap((l) => [...l.y, ...l.intervals.flatMap(Object.values)])]);
  const points = (line) => line.x.map((at, i) => [at, line.y[i]]);
  const inner = { showMinLabel: left === 0, showMaxLabel: false, formatter: short };
  const xAxis = ticks.length
    ? { type: "category", data: ticks, axisLabel: { hideOverlap: true }, axisTick: { alignWithLabel: true } }
    : { min: left, max: right, axisLabel: { ...inner, showMaxLabel: right % 5 === 0 } };
  for (const { title, lines, faint } of panels) {
    const series = [
      // Unseen points at the extremes give every panel the same round scale.
      { type: "scatter", symbol: "none", data: [low, high].map((value) => [left, value]) },
      ...faint.map((line) => ({ type: "line", data: points(line), symbol: "none", color: FAINT })),
      ...lines.flatMap((line, k) => {
        const color = COLOURS[k % COLOURS.length];
        const lineStyle = { width: 1.8, type: ["solid", [6, 2], [2, 2]][k % 3] };
        const symbol = line.x.length <= 30 ? "circle" : "none";
        return [
          { type: "line", name: line.name, data: points(line), color, lineStyle, symbol, symbolSize: 6 },
          ...line.intervals.map((i, at) => segment([line.x[at], i.low], [line.x[at], i.high], { color, width: 1.2 })),
        ];
      }),
    ];
    const markLine = { symbol: "none", silent: true, label: { show: false }, lineStyle: { color: INK } };
    if (reference !== null) series[0].markLine = { ...markLine, data: [{ yAxis: reference }] };
    const wide = panels.length === 1 && ticks.length > 3;
    draw(box(element, title), wide ? Math.min(980, 120 + 90 * ticks.length) : PANEL_WIDTH + 20, 200, {
      grid: { left: 56, right: 14, top: lines.length > 1 ? 26 : 10, bottom: 40 },
      legend: { show: lines.length > 1, right: 10, data: lines.map((line) => line.name) },
      xAxis: { ...named(x, 24), axisLine: { onZero: false }, ...xAxis },
      yAxis: { ...named(y, 42), scale: true, axisLine: { onZero: false }, axisLabel: { formatter: short } },
      series,
    });
  }
}

const colouring = ({ limit }) => ({ min: -limit, max: limit, inRange: { color: DIVERGING }, show: false });
const cells = (data) => ({ type: "heatmap", progressive: 0, data: data.filter((cell) => cell[2] !== null) });

function colourBar(element, colours) {
  const text = [`+${short(colours.limit)}`, `−${short(colours.limit)}`];
  const visualMap = { ...colouring(colours), show: true, text, itemWidth: 12, itemHeight: 100, top: 0, left: 0 };
  draw(box(element, colours.unit), 64, 170, { visualMap });
}

function Maps(element, { x, columns, y, rows, colours, panels }) {
  const wide = columns.length > 12 && columns.some((name) => Number.isNaN(Number(name)));
  const round = (step) => ({ interval: (_, name) => Number(name) % step === 0 });
  const axis = (data, labels) => ({ type: "category", data, axisLabel: labels, axisTick: { show: false } });
  const byName = { interval: 0, rotate: wide ? 90 : 0, fontSize: columns.length > 40 ? 10 : 12 };
  const across = Number.isNaN(Number(columns[0])) ? byName : round(1);
  const side = element.appendChild(document.createElement("div"));
  side.className = "maps";
  for (const panel of panels) {
    paint(box(side, panel.title), wide ? 3 * PANEL_WIDTH : PANEL_WIDTH, wide ? 220 : 170, {
      grid: { left: 44, right: 8, top: 8, bottom: 40, show: true, backgroundColor: "#e6e9ee" },
      xAxis: { ...axis(columns, across), ...named(x, 24) },
      yAxis: { ...axis(rows, round(10)), ...named(y, 28) },
      visualMap: colouring(colours),
      series: cells(panel.rows.flatMap((row, j) => row.map((value, i) => [i, j, value]))),
    });
  }
  colourBar(element, colours);
}

// Inverse-distance weights never overshoot, and the scalp far from every electrode stays empty.
function between(sites, x, y) {
  const squares = sites.map((site) => (site.x - x) ** 2 + (site.y - y) ** 2);
  if (Math.hypot(x, y) > 1.27 || Math.min(...squares) > 0.33 ** 2) return null;
  const weights = squares.map((square) => (square + 0.05) ** -3.5);
  return sites.reduce((sum, site, i) => sum + weights[i] * site.value, 0) / weights.reduce((a, b) => a + b);
}

function Scalps(element, { colours, panels }) {
  const [size, steps, reach] = [224, 56, 1.42];
  const indices = [...Array(steps).keys()];
  const place = (i) => ((2 * i + 1) / steps - 1) * reach;
  const pixel = (x, y) => [(size / 2) * (1 + x / reach), (size / 2) * (1 - y / reach)];
  const circle = (x, y, r, style) => ({ type: "circle", z: 9, position: pixel(x, y), shape: { r }, style });
  const radius = (1.25 * size) / 2 / reach;
  const outline = { stroke: INK, fill: "none", lineWidth: 1.5 };
  const nose = [pixel(-0.15, 1.24), pixel(0, 1.39), pixel(0.15, 1.24)];
  for (const { title, sites } of panels) {
    paint(box(element, title), size, size, {
      grid: { left: 0, right: 0, top: 0, bottom: 0 },
      xAxis: { type: "category", data: indices, show: false },
      yAxis: { type: "category", data: indices, show: false },
      visualMap: colouring(colours),
      series: cells(indices.flatMap((i) => indices.map((j) => [i, j, between(sites, place(i), place(j))]))),
      graphic: [
        circle(0, 0, radius + 4, { ...outline, stroke: "#fff", lineWidth: 8 }),
        circle(0, 0, radius, outline),
        { type: "polyline", z: 9, shape: { points: nose }, style: outline },
        ...sites.map((site) => circle(site.x, site.y, 1.3, { fill: INK })),
      ],
    });
  }
  colourBar(element, colours);
}

const KINDS = { Scale, Strip, Lines, Maps, Scalps };
const waiting = [...document.querySelectorAll("[data-chart]")];

function drawFor(milliseconds) {
  for (const end = performance.now() + milliseconds; waiting.length && performance.now() < end; ) {
    const element = waiting.shift();
    const chart = JSON.parse(element.dataset.chart);
    element.classList.add(chart.kind.toLowerCase());
    KINDS[chart.kind](element, chart);
  }
  if (waiting.length) setTimeout(drawFor, 0, 100);
  else document.body.dataset.drawn = "all";
}

// A long report can be read while the rest is drawn, and is never printed in part.
addEventListener("beforeprint", () => drawFor(Infinity));
drawFor(2000);
