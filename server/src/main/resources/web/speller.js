// Text entry with two imagined movements.
import "./frame.js";
import { byId, coloured, element, setText } from "./dom.js";
import { DELETE, Selection, SYMBOLS } from "./selection.js";
import { on, server } from "./server.js";
import { offerTask, pause, runTrial, showClass, showCue } from "./task.js";

const LONGEST_TRIAL_SECONDS = 5;

// A sentence can take many minutes, so it must outlive a reload.
let text = sessionStorage.getItem("typed") ?? "";

/** The two movements; an idle class is none. */
const movements = () =>
  (server.classes.length > 2 ? server.classes.filter((name) => name !== "idle") : server.classes).slice(0, 2);

function setTyped(value) {
  text = value;
  sessionStorage.setItem("typed", text);
  setText("typed", text);
}

function draw(selection, wanted) {
  const most = Math.max(...selection.p);
  movements().forEach((movement, side) => {
    const letters = SYMBOLS.flatMap((symbol, i) => {
      const letter = element("span", { className: symbol === wanted ? "wanted" : "" }, symbol === " " ? "␣" : symbol);
      letter.style.setProperty("--likely", selection.p[i] / most);
      return selection.p[i] > 0 && selection.sideOf(symbol) === side ? [letter] : [];
    });
    const box = coloured(byId(`side-${side}`), server.classes.indexOf(movement));
    box.firstChild.textContent = movement;
    box.lastChild.replaceChildren(...letters);
  });
}

function shareOfFirst(p) {
  const [first, second] = movements().map((movement) => p[movement]);
  return first / (first + second);
}

function showEvidence(first) {
  byId("cursor").style.left = `${100 * (1 - first)}%`;
}

/** Runs trials until one symbol is sure. With a wanted symbol they are labelled, and so adapt the decoder. */
async function choose(wanted, signal) {
  const selection = new Selection(text);
  for (;;) {
    draw(selection, wanted);
    showEvidence(0.5);
    await pause(byId("look").valueAsNumber, signal);
    const label = wanted ? movements()[selection.sideOf(wanted)] : null;
    const trial = await runTrial(
      { label, duration: LONGEST_TRIAL_SECONDS, untilDecision: true },
      () => (label ? showClass(label) : showCue("●", "Imagine")),
      ({ evidence }) => showEvidence(shareOfFirst(evidence)),
      signal,
    );
    showCue("+", trial.quality === "ok" ? "Look" : "Bad signal");
    const idle = !movements().includes(trial.predicted);
    const symbol = selection.answer(idle ? 0.5 : shareOfFirst(trial.p));
    if (symbol) return symbol;
  }
}

async function spell(signal) {
  const goal = byId("mode").value === "copy" ? byId("copy").value.toUpperCase() : null;
  const written = text;
  // What was written before stays, and a copied text goes after it.
  const target = goal && written + goal;
  byId("goal").hidden = !target;
  setText("goal", target ?? "");
  const began = performance.now();
  let corrections = 0;
  showCue("+", "Look");
  while (text !== target) {
    const symbol = await choose(target && (target.startsWith(text) ? target[text.length] : DELETE), signal);
    setTyped(symbol === DELETE ? text.slice(0, -1) : text + symbol);
    corrections += symbol === DELETE ? 1 : 0;
    let counted = text.length;
    while (target && !target.startsWith(text.slice(0, counted))) counted--;
    setText("corrections", corrections);
    setText("speed", ((Math.max(0, counted - written.length) * 60000) / (performance.now() - began)).toFixed(1));
  }
  draw(new Selection(text));
  showCue("✓", "Done");
}

byId("clear").onclick = () => {
  if (text && !confirm("Clear the text?")) return;
  setTyped("");
  byId("goal").hidden = true;
  draw(new Selection(text));
};
on("classes", () => byId("start").textContent === "Stop" || draw(new Selection(text)));
setTyped(text);
offerTask(spell);
