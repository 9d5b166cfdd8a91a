// The console's displays.
import "./frame.js";
import { byId, coloured, element, percent, setText } from "./dom.js";
import { drawQuality, drawWeights } from "./head.js";
import { refreshParadigms } from "./operate.js";
import { drawHistory, drawSpectrum, drawTraces } from "./plots.js";
import { on, request, server } from "./server.js";
import { refreshChoices, showSetup } from "./setup.js";

const SHARES = ["windowAccuracy", "decided", "right"];
const NO_SCORES = Object.fromEntries([...byId("control-panel").querySelectorAll("dd")].map(({ id }) => [id, null]));

let places = {};
let detailsKey = "";

/** Repeats a task, with a pause after each run, while the page is visible and connected. */
async function repeat(milliseconds, task) {
  try {
    if (!document.hidden && server.state !== "offline") await task();
  } finally {
    setTimeout(repeat, server.state === "offline" ? 100 : milliseconds, milliseconds, task);
  }
}

async function showDetails(status) {
  const details = await request("GET", "/console/details");
  if (!details) return;
  places = details.places;
  const [favoured, signed] = Object.entries(details.weights.signed).at(-1) ?? [];
  drawWeights(byId("weight-map"), places, details.weights.channels, signed?.channels);
  drawSpectrum(details.weights.spectrum);
  drawHistory(details.credits, status.classes.length);
  const strongest = Object.entries(details.weights.channels)
    .filter(([, share]) => share > 0)
    .sort((a, b) => b[1] - a[1])
    .slice(0, 4);
  const signs = signed ? ` More power at a filled disc speaks for ${favoured}, at a ring against it.` : "";
  const eyes = status.openToEyes ? " This pipeline can pick up eye movements." : "";
  setText(
    "weights-note",
    `Strongest: ${strongest.map(([name]) => name).join(", ") || "none yet"}.${signs}${eyes} ${status.modelNotes.join(" ")}`,
  );
}

function showSignal(signal) {
  const quality = signal?.quality ?? {};
  drawQuality(byId("quality-map"), places, quality, signal?.used ?? []);
  const faults = Object.entries(quality)
    .filter(([, state]) => state !== "ok")
    .map(([name, state]) => `${name} ${state}`);
  const more = faults.length > 5 ? ` and ${faults.length - 5} more` : "";
  const sound = `All ${Object.keys(quality).length} channels are sound; ${signal?.lostSamples} samples lost.`;
  setText(
    "faults",
    server.state !== "streaming" ? "No signal." : faults.length ? faults.slice(0, 5).join(", ") + more : sound,
  );
  byId("faults").classList.toggle("bad", faults.length > 0);
  setText("removed", signal?.removed?.text ?? "");
  byId("removed").hidden = !signal?.removed;
}

/** Before the first cued trial nothing says which decisions are false. */
function showScores({ scores, trials }) {
  for (const [name, value] of Object.entries({ ...NO_SCORES, ...(trials ? scores : {}) })) {
    setText(name, value === null ? "–" : SHARES.includes(name) ? percent(value) : value.toFixed(1));
  }
}

function showMarkers({ markers, markersSeen }) {
  setText("marker-stream", markers ? `from ${markers.split("@")[0]}` : "");
  const row = (...cells) => element("tr", {}, ...cells.map((text) => element("td", {}, text)));
  byId("markers-seen").replaceChildren(
    ...markersSeen.map(({ label, count, cue }) => row(label, count, cue ?? "nothing")),
  );
}

async function showStatus() {
  const status = await request("GET", "/api/status");
  if (!status) return;
  const key = JSON.stringify([
    status.model,
    status.subject,
    status.trials,
    status.learned,
    status.stream,
    status.recording,
    status.signal?.used,
  ]);
  if (key !== detailsKey) await showDetails(status);
  detailsKey = key;
  showSetup(status);
  showSignal(status.signal);
  showScores(status);
  showMarkers(status);
  setText("accuracy", status.trials ? percent(status.accuracy) : "–");
  setText("trial-count", status.trials);
  setText("learned", status.adapting ? status.learned : `${status.learned}, frozen`);
  setText("model-name", status.model);
  setText(
    "latency",
    status.latencyMs[1] > 0 ? `${status.latencyMs.map((value) => value.toFixed(1)).join(" / ")} ms` : "–",
  );
}

async function showTraces() {
  const traces = await request("GET", "/console/traces");
  const spacing = traces && drawTraces(traces);
  setText("traces-scale", spacing ? `${Number(spacing.toPrecision(1))} µV between rows` : "nothing streams yet");
}

function showProbabilities(p, quality) {
  server.classes.forEach((name, index) => {
    const bar = byId("bars").children[index];
    bar.firstChild.lastChild.textContent = name in p ? percent(p[name]) : "–";
    bar.style.setProperty("--share", percent(p[name] ?? 0));
  });
  setText("quality", quality);
  byId("quality").className = quality === "ok" ? "good" : "bad";
}

on("classes", () => {
  const bar = (name) =>
    element("div", { className: "bar" }, element("div", {}, element("b", {}, name), element("b")), element("span"));
  byId("bars").replaceChildren(...server.classes.map((name, index) => coloured(bar(name), index)));
  showProbabilities({}, "");
});
on("probabilities", ({ p, quality, control }) => {
  showProbabilities(p, quality);
  setText("in-control", percent(control));
});
on("status", ({ state }) => state === "streaming" || showProbabilities({}, ""));
on("cue", ({ label }) => {
  setText("current-cue", label ?? "free");
  setText("decision", "–");
});
on("trial", () => setText("current-cue", "–"));
on("decision", ({ label }) => setText("decision", label));
on("selection", ({ symbol, sure }) => setText("decision", sure ? symbol : "not sure"));

repeat(100, showTraces);
repeat(400, showStatus);
repeat(3000, refreshChoices);
repeat(3000, refreshParadigms);
