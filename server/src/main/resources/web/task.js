// What the cursor and the speller share: starting and stopping, the cue, trials, and steering the simulated subject.
import { byId, coloured, setText } from "./dom.js";
import { on, send, server } from "./server.js";

const ARROWS = { left: "←", right: "→", fists: "↑", feet: "↓", idle: "○" };
const KEYS = { ArrowLeft: "left", ArrowRight: "right", ArrowUp: "fists", ArrowDown: "feet" };
const KEY_ORDER = Object.keys(KEYS);
const RETRY_SECONDS = 1;

let running = null;
let held = null;

export function showCue(sign, word, label) {
  setText("sign", sign);
  setText("word", word);
  coloured(byId("cue"), server.classes.indexOf(label));
}

export const showClass = (label) => showCue(Object.hasOwn(ARROWS, label) ? ARROWS[label] : "●", label, label);

/** Waits until the executor resolves, or rejects when the task is stopped. Listeners end with the wait. */
function wait(signal, executor) {
  signal.throwIfAborted();
  const done = new AbortController();
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason), { signal: done.signal });
    executor(resolve, done.signal);
  }).finally(() => done.abort());
}

export const pause = (seconds, signal) => wait(signal, (resolve) => setTimeout(resolve, 1000 * seconds));

/** Runs one trial and returns its message. A trial that the signal or the connection cuts off is run again. */
export async function runTrial(start, show, onWindow, signal) {
  for (;;) {
    if (server.state === "streaming") {
      show();
      const trial = await wait(signal, (resolve, during) => {
        // Until our own cue comes back, a trial message belongs to an earlier trial.
        on(
          "cue",
          () => {
            on("trial", resolve, during);
            on("probabilities", onWindow, during);
          },
          during,
        );
        on("status", ({ state }) => state === "streaming" || resolve(null), during);
        setTimeout(resolve, 1000 * (start.duration + 3), null);
        send({ type: "trial.start", ...start });
      });
      if (trial) return trial;
      send({ type: "trial.end" });
    }
    showCue("…", "No signal");
    await pause(RETRY_SECONDS, signal);
  }
}

/** Holding on to the simulated subject keeps it from cueing itself. */
function steer() {
  if (running && server.simulated) send({ type: "simulate", label: held });
}

function onKey(event) {
  if (event.key === "Escape") running?.abort();
  if (!running || !server.simulated || !KEY_ORDER.includes(event.key)) return;
  event.preventDefault();
  const named = KEYS[event.key];
  const label = server.classes.includes(named) ? named : (server.classes[KEY_ORDER.indexOf(event.key)] ?? null);
  const next = event.type === "keydown" ? label : held === label ? null : held;
  if (next !== held) {
    held = next;
    steer();
  }
}

function showRunning() {
  setText("start", running ? "Stop" : "Start");
  for (const control of byId("controls").elements) control.disabled = Boolean(running) && control.id !== "start";
  byId("start").focus();
}

/** Lets the page's form start and stop a task, which gets an abort signal. Other classes stop it too. */
export function offerTask(task) {
  let classes = "";
  byId("controls").onsubmit = async (event) => {
    event.preventDefault();
    if (running || server.classes.length === 0) return running?.abort();
    running = new AbortController();
    classes = server.classes.join();
    held = null;
    showRunning();
    steer();
    try {
      await task(running.signal);
    } catch (problem) {
      if (!running.signal.aborted) throw problem;
      send({ type: "trial.end" });
      showCue("+", "Stopped");
    } finally {
      held = null;
      steer();
      running = null;
      showRunning();
    }
  };
  on("classes", () => {
    byId("keys").hidden = !server.simulated;
    if (server.classes.join() !== classes) running?.abort();
    steer();
  });
  addEventListener("keydown", onKey);
  addEventListener("keyup", onKey);
  setInterval(steer, 5000);
}
