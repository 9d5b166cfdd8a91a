// The person's screen for cued trials, the free cursor and baselines.
import "./frame.js";
import { byId, coloured, element, percent, setText } from "./dom.js";
import { active, displayRuns } from "./run.js";
import { on, request, server } from "./server.js";

const ARROWS = "→↘↓↙←↖↑↗";
const RESULTS = {
  hit: ["✓", "Hit"],
  miss: ["✕", "Miss"],
  undecided: ["?", "Learning"],
  "bad signal": ["?", "Bad signal"],
};
const TONE_SECONDS = 0.4;

let before = {};

function put(node, { x, y }) {
  node.style.left = `${50 + 50 * x}%`;
  node.style.top = `${50 + 50 * y}%`;
  return node;
}

function layOut(targets) {
  const places = Object.entries(targets);
  byId("stage").classList.toggle(
    "plane",
    places.some(([, { y }]) => Math.abs(y) > 0.01),
  );
  byId("targets").replaceChildren(
    ...places.map(([name, place], k) => put(coloured(element("div", { className: "target" }, name), k), place)),
  );
}

/** The arrow that points to a class's target. */
function signOf(label, { x, y }) {
  return ["rest", "idle"].includes(label) ? "○" : ARROWS.at(Math.round((4 * Math.atan2(y, x)) / Math.PI));
}

/** The sign and the word in the cue's circle, and the class whose colour they have. */
function cueOf(run) {
  if (run.state === "paused") return ["‖", "Paused"];
  if (run.state === "stopped") return ["+", "Stopped"];
  if (run.state === "finished") return ["+", run.runs === 1 && run.task === "cursor" ? "Block done" : "Done"];
  if (run.state === "idle" || run.phase === "instructions" || run.phase === "loading") return ["+", "Ready"];
  if (run.phase === "break") return ["", "Break"];
  const label = run.cue ?? run.view.decision;
  return label ? [signOf(label, run.view.targets[label]), label, label] : (RESULTS[run.view.result] ?? ["+", ""]);
}

function sayOf(run) {
  if (run.view.verdict) return run.view.verdict;
  if (!active(run)) return run.reason === "stopped" ? "" : run.reason;
  if (run.phase === "instructions" || run.phase === "rest") {
    return [run.instructions, run.reason && `(${run.reason})`].join(" ");
  }
  return run.reason === "paused" ? "" : run.reason || (run.view.prompt ?? "");
}

function showScore({ trials, hits, bitsPerMinute, control } = { trials: 0 }) {
  setText("hit-rate", trials ? `${percent(hits / trials)} of ${trials}` : "–");
  setText("bit-rate", trials ? bitsPerMinute.toFixed(1) : "–");
  setText(
    "verdict",
    !trials ? "" : control ? "✓ Control is above chance (p < 0.05)" : "Not yet told apart from chance",
  );
  byId("verdict").className = control ? "good" : "";
}

/** For a person whose eyes are closed. */
function soundTone() {
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 660 });
  tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
  tone.onended = () => audio.close();
  tone.start();
  tone.stop(TONE_SECONDS);
}

const resting = (run) => run.state === "running" && run.phase === "rest";

function draw(run) {
  const [sign, word, label] = cueOf(run);
  const targets = run.view.targets ?? {};
  setText("sign", sign);
  setText("word", word);
  coloured(byId("cue"), Object.keys(targets).indexOf(label));
  setText("say", sayOf(run));
  setText("progress", run.trials ? `${Math.min(run.trial, run.trials)} / ${run.trials}` : "–");
  setText("run-name", run.runs > 1 ? `${run.run} (${run.number} of ${run.runs})` : "Trial");
  showScore(run.view.score);
  if (JSON.stringify(targets) !== JSON.stringify(before.view?.targets)) layOut(targets);
  byId("field").hidden = !run.view.targets || run.feedback === "off";
  if (run.state !== "running" || run.phase === "ready") put(byId("cursor"), { x: 0, y: 0 });
  // A pause gets no tone, which would tell the person to open their eyes before the rest starts again.
  if (resting(before) && !resting(run) && run.state !== "paused") soundTone();
  before = run;
}

async function offerParadigms() {
  const { paradigms = [] } = (await request("GET", "/api/paradigms")) ?? {};
  const offered = [...byId("mode").options].map((option) => option.value);
  for (const { name } of paradigms) {
    if (!offered.includes(name)) byId("mode").append(element("option", { value: name }, name));
  }
}

function settings() {
  const paradigm = byId("mode").value;
  return paradigm === "cursor" ? { paradigm, trials: byId("trials").valueAsNumber } : { paradigm };
}

byId("mode").onchange = () => (byId("trials").parentNode.hidden = byId("mode").value !== "cursor");
on("hello", offerParadigms);
on("cursor", (place) => server.run.state === "running" && put(byId("cursor"), place));
displayRuns(draw, settings);
