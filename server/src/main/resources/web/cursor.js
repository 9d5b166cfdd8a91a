// Cued trials that calibrate the decoder as they go, and a free mode.
import "./frame.js";
import { byId, coloured, element, percent, setText } from "./dom.js";
import { on, server } from "./server.js";
import { bitsPerTrial, evidenceOfControl, SIGNIFICANT } from "./statistics.js";
import { offerTask, pause, runTrial, showClass, showCue } from "./task.js";

const READY_SECONDS = 1.5;
const TRIAL_SECONDS = 4;
const RESULT_SECONDS = 1;
const DIRECTIONS = { left: [-1, 0], right: [1, 0], fists: [0, -1], feet: [0, 1], idle: [0, -1] };

let directions = [];

function put(node, [x, y]) {
  node.style.left = `${50 + 50 * x}%`;
  node.style.top = `${50 + 50 * y}%`;
  return node;
}

function layOut() {
  const count = server.classes.length;
  const named = server.classes.map((name) => DIRECTIONS[name]);
  const distinct = named.every(Array.isArray) && new Set(named.map(String)).size === count;
  directions = distinct
    ? named
    : server.classes.map((_, k) => [-Math.cos((2 * Math.PI * k) / count), -Math.sin((2 * Math.PI * k) / count)]);
  const line = directions.every(([, y]) => Math.abs(y) < 0.01);
  byId("field").classList.toggle("line", line);
  byId("field").style.setProperty("--height", line ? "7.5rem" : "3.6rem");
  byId("targets").replaceChildren(
    ...server.classes.map((name, k) => put(coloured(element("div", { className: "target" }, name), k), directions[k])),
  );
}

/** The cursor shows the server's accumulated evidence: at the centre for none, at a target for certainty. */
function move({ evidence }) {
  const least = Math.min(...Object.values(evidence));
  const along = (axis) =>
    server.classes.reduce((sum, name, k) => sum + ((evidence[name] ?? least) - least) * directions[k][axis], 0);
  put(byId("cursor"), [along(0), along(1)]);
}

/** Equally many cues of each class, in random order. */
function balancedCues(wanted) {
  const cues = Array.from({ length: Math.ceil(wanted / server.classes.length) }, () => server.classes).flat();
  return cues
    .map((cue) => [Math.random(), cue])
    .sort((a, b) => a[0] - b[0])
    .map(([, cue]) => cue);
}

/** The score runs on from block to block, so that starting again is no second try at significance. */
let score;

function clearScore() {
  score = { trials: 0, decided: 0, hits: 0, seconds: 0 };
  showScore();
}

function showScore() {
  const { trials, decided, hits, seconds } = score;
  const classes = server.classes.length;
  const control = decided > 0 && evidenceOfControl(hits, decided, classes) >= SIGNIFICANT;
  setText("hit-rate", trials ? `${percent(hits / trials)} of ${trials}` : "–");
  setText("bit-rate", trials ? ((bitsPerTrial(hits / decided, classes) * decided * 60) / seconds).toFixed(1) : "–");
  setText(
    "verdict",
    !trials ? "No trials yet" : control ? "✓ Control is above chance (p < 0.05)" : "Not yet told apart from chance",
  );
  byId("verdict").className = control ? "good" : "";
}

async function calibrate(signal) {
  const cues = balancedCues(byId("trials").valueAsNumber);
  for (const [index, label] of cues.entries()) {
    const began = performance.now();
    setText("progress", `${index + 1} / ${cues.length}`);
    showCue("+", "");
    await pause(READY_SECONDS, signal);
    const trial = await runTrial({ label, duration: TRIAL_SECONDS }, () => showClass(label), move, signal);
    if (trial.predicted === null) showCue("?", trial.quality === "ok" ? "Learning" : "Bad signal");
    else showCue(...(trial.predicted === label ? ["✓", "Hit"] : ["✕", "Miss"]));
    score.trials += 1;
    score.decided += trial.predicted === null ? 0 : 1;
    score.hits += trial.predicted === label ? 1 : 0;
    score.seconds += (performance.now() - began) / 1000 + RESULT_SECONDS;
    showScore();
    await pause(RESULT_SECONDS, signal);
    put(byId("cursor"), [0, 0]);
  }
  showCue("+", "Block done");
}

async function roam(signal) {
  showCue("+", "Free");
  on("probabilities", move, signal);
  on("decision", ({ label }) => showClass(label), signal);
  for (;;) await pause(60, signal);
}

on("classes", layOut);
on("model", clearScore);
clearScore();
offerTask((signal) => (byId("mode").value === "free" ? roam(signal) : calibrate(signal)));
