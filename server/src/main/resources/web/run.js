// The server's run, as every page sees and steers it. A page that displays it also says when it can be seen.
import { byId, setText } from "./dom.js";
import { on, request, send, server } from "./server.js";

const PAGES = { speller: "/speller" };
const CLOCK_SAMPLES = 8;
const KEYS = {
  ArrowLeft: ["left"],
  ArrowRight: ["right"],
  ArrowUp: ["fists", "move"],
  ArrowDown: ["feet", "rest"],
};

export const active = (run = server.run) => run.state === "running" || run.state === "paused";
export const startRun = (body) => request("POST", "/api/run", body);
export const stopRun = () => request("DELETE", "/api/run");
export const togglePause = () => request("PUT", "/api/run", { paused: !held(server.run) });

/** Whether the run waits for somebody to resume it, rather than for the signal or a page. */
export const held = (run) => run.state === "paused" && !["no signal", "no page is visible"].includes(run.reason);

const exchanges = [];

/** A time from performance.now() on the server's clock, by the quickest recent exchange; null before the first. */
export function toServerTime(milliseconds) {
  const [quickest] = exchanges.toSorted((a, b) => a.trip - b.trip);
  return quickest ? milliseconds / 1000 + quickest.offset : null;
}

/** Reports that the frame with this time from performance.now() showed a cue or a flash. */
export function drawn(id, milliseconds, dropped = 0) {
  send({ type: "drawn", id, time: toServerTime(milliseconds), dropped });
}

function keepTime() {
  const ask = () => send({ type: "clock", sent: performance.now() });
  on("hello", () => {
    exchanges.length = 0;
    ask();
  });
  on("clock", ({ sent, time }) => {
    const now = performance.now();
    exchanges.push({ trip: now - sent, offset: time - (now + sent) / 2000 });
    if (exchanges.length > CLOCK_SAMPLES) exchanges.shift();
    else ask();
  });
  setInterval(ask, 2000);
}

function steerSimulatedSubject() {
  let down = null;
  const onKey = (event) => {
    if (!active() || !server.simulated || !Object.hasOwn(KEYS, event.key)) return;
    event.preventDefault();
    const named = KEYS[event.key].find((name) => server.classes.includes(name));
    const label = named ?? server.classes[Object.keys(KEYS).indexOf(event.key)] ?? null;
    const next = event.type === "keydown" ? label : down === label ? null : down;
    if (next !== down) send({ type: "simulate", label: next });
    down = next;
  };
  addEventListener("keydown", onKey);
  addEventListener("keyup", onKey);
  on("run", (run) => {
    if (active(run) || down === null) return;
    down = null;
    send({ type: "simulate", label: null });
  });
  on("hello", () => (byId("keys").hidden = !server.simulated));
}

function offerControls(settings) {
  byId("controls").onsubmit = async (event) => {
    event.preventDefault();
    const body = active() ? null : await settings();
    if (body) startRun({ ...body, display: true });
    else if (active()) stopRun();
  };
  byId("pause").onclick = togglePause;
  addEventListener("keydown", (event) => event.key === "Escape" && active() && stopRun());
  let wasActive = null;
  on("run", (run) => {
    setText("start", active(run) ? "Stop" : "Start");
    setText("pause", held(run) ? "Resume" : "Pause");
    if (active(run) === wasActive) return;
    wasActive = active(run);
    for (const control of byId("controls").elements) {
      control.disabled = control.id !== "start" && (control.id === "pause") !== wasActive;
    }
    byId("start").focus();
  });
}

/**
 * Makes this page the person's screen. `draw` gets each state of the run, and a cue counts from the frame that shows
 * it. `settings` gives the body that the page's form starts a run with. A task of another page brings that page up.
 * While `ready` is false the page counts as hidden; call the returned function when that changes.
 */
export function displayRuns(draw, settings, ready = () => true) {
  const sayVisible = () => send({ type: "display", visible: !document.hidden && ready() });
  document.addEventListener("visibilitychange", sayVisible);
  on("hello", sayVisible);
  on("run", (run) => {
    const page = PAGES[run.task] ?? "/cursor";
    if (active(run) && page !== location.pathname) {
      location.replace(page);
      return;
    }
    draw(page === location.pathname ? run : { ...run, state: "idle", task: "", view: {} });
    if (run.draw === null || document.hidden) return;
    // A frame's callbacks run before it is painted, so the next frame's time is when this one appeared.
    requestAnimationFrame(() => requestAnimationFrame((time) => drawn(run.draw, time)));
  });
  keepTime();
  steerSimulatedSubject();
  offerControls(settings);
  return sayVisible;
}
