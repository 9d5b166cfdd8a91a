// The person's screen for the spellers. The server decides everything; this draws it.
import "./frame.js";
import { byId, setText } from "./dom.js";
import { active, displayRuns, stopRun } from "./run.js";
import { emit, on, request, send, server } from "./server.js";
import { cellOf, drawBoard, signOf } from "./speller-board.js";
import { drawFlashes } from "./speller-flashes.js";
import { clearText, drawText, written } from "./speller-text.js";

const STATES = { idle: "Ready", finished: "Done", stopped: "Stopped", paused: "Paused" };
const PHASES = { look: "Find your symbol", rest: "Read its sign", imagine: "Go", flash: "Count its flashes" };

let before = null;
let steered = null;

let personKnown = false;

const warned = () => personKnown && sessionStorage.getItem("warned") !== null;
const mustWarn = (run = server.run) => active(run) && Boolean(run.view?.flashing) && personKnown && !warned();

function wordOf(run) {
  if (run.state !== "running") {
    const plain = ["", "paused", "stopped"].includes(run.reason) || run.state === "idle";
    return plain
      ? STATES[run.state]
      : `${STATES[run.state]}: ${mustWarn(run) ? "flashing is not allowed yet" : run.reason}`;
  }
  if (run.phase === "instructions") return run.instructions;
  if (run.view.asleep)
    return run.view.flashing ? "Resting. Choose pause to go on" : "Resting. Follow the sign of pause to go on";
  if (run.view.problem && ["look", "rest"].includes(run.phase)) return `Again (${run.view.problem})`;
  return PHASES[run.phase] ?? (run.phase === "break" ? "Break" : "Ready");
}

function drawKind({ question, flashing }) {
  for (const side of [0, 1]) {
    const name = question?.classes[side];
    setText(`legend-${side}`, name ? `${signOf(name, side)} ${name}` : "");
  }
  byId("lean").hidden = !question;
  for (const node of document.querySelectorAll(".for-flashes")) node.hidden = !flashing;
  byId("patch").hidden = !(flashing && byId("photodiode").checked);
  setText("dropped", flashing?.dropped ?? 0);
  setText("missed", flashing?.missed ?? 0);
  const how = question ? "Keep your eyes on your symbol. When its frame lights, do what its sign says." : "";
  setText("how", flashing ? "Keep your eyes on your symbol, and count its flashes." : how);
  const steering = flashing ? "Click a symbol to steer" : "The arrow keys steer";
  setText("keys", `${steering} the simulated subject.`);
}

/** A page that has just joined does not say again what was said before. */
function speak({ speech, voice }) {
  if (!speech || !before?.view.speech || speech.number <= before.view.speech.number) return;
  // Voices spell out words in capitals.
  const utterance = new SpeechSynthesisUtterance(speech.text.toLowerCase());
  utterance.lang = voice ?? navigator.language;
  utterance.onerror = ({ error }) => {
    const advice = error === "not-allowed" ? "Click once on this page to allow it." : "Does it have a voice installed?";
    emit({ type: "error", message: `The browser did not speak (${error}). ${advice}` });
  };
  speechSynthesis.speak(utterance);
}

function steer(symbol) {
  cellOf(steered)?.classList.remove("steered");
  steered = symbol;
  cellOf(steered)?.classList.add("steered");
  send({ type: "simulate", label: symbol });
}

function draw(run) {
  const { view } = run;
  const running = run.state === "running";
  drawText(run);
  setText("word", wordOf(run));
  drawKind(view);
  if (steered !== null && (!active(run) || run.trial !== before?.trial || view.asleep !== before?.view.asleep))
    steer(null);
  drawBoard(view, running ? run.phase : "");
  drawFlashes(running && view.flashing && warned() ? view.flashing : null, run.phase);
  setText("speed", view.perMinute ? view.perMinute.toFixed(1) : "–");
  setText("corrections", view.corrections ?? 0);
  if (run.phase !== "imagine") byId("leaning").style.left = "50%";
  speak(view);
  if (mustWarn(run) && !byId("warning").open) {
    byId("warning").returnValue = "";
    byId("warning").showModal();
    sayVisible();
  } else if (!mustWarn(run) && byId("warning").open) {
    byId("warning").close();
  }
  before = run;
}

function settings() {
  return {
    paradigm: "speller",
    text: written(),
    copy: byId("mode").value === "copy" ? byId("copy").value : undefined,
    language: byId("language").value.trim() || undefined,
    lookSeconds: byId("look").valueAsNumber,
  };
}

byId("warning").onclose = () => {
  if (byId("warning").returnValue === "yes") sessionStorage.setItem("warned", "yes");
  else if (mustWarn()) stopRun();
  sayVisible();
};
byId("mode").onchange = () => {
  byId("copy").required = byId("mode").value === "copy";
  byId("copy").parentNode.hidden = !byId("copy").required;
};
byId("photodiode").checked = localStorage.getItem("photodiode") === "true";
byId("photodiode").onchange = () => {
  localStorage.setItem("photodiode", byId("photodiode").checked);
  byId("patch").hidden = !byId("photodiode").checked;
};
byId("clear").onclick = () => {
  if (written() && !confirm("Clear the text? The session's file keeps it.")) return;
  clearText();
  drawText(before);
};
byId("board").onclick = ({ target }) => {
  if (server.simulated && active() && server.run.view.flashing) steer(target.closest(".cell")?.dataset.symbol ?? null);
};
// Where the server types into the active window and that is this one, a space would press Stop.
for (const type of ["keydown", "keyup"]) {
  addEventListener(type, (event) => {
    if (event.key === " " && active() && event.target === byId("start")) event.preventDefault();
  });
}
// Neither the text nor the answer to the warning passes from one person to the next.
on("classes", async () => {
  const status = await request("GET", "/api/status");
  if (!status) return;
  const person = JSON.stringify(status.subject);
  if (sessionStorage.getItem("person") !== person) {
    for (const key of ["warned", "cleared"]) sessionStorage.removeItem(key);
    sessionStorage.setItem("typed", status.run.text ?? "");
    sessionStorage.setItem("person", person);
  }
  personKnown = true;
  if (before) draw(before);
});
on("cursor", ({ x }) => (byId("leaning").style.left = `${50 + 50 * x}%`));
const sayVisible = displayRuns(draw, settings, () => !mustWarn());
