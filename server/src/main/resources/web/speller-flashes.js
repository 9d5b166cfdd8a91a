// Draws the flashes that the server has planned, each from the frame nearest to its time, and reports that frame.
import { byId } from "./dom.js";
import { drawn, toServerTime } from "./run.js";
import { cellOf } from "./speller-board.js";

const FRAMES_REMEMBERED = 31;

/** A flash that is later than this would run into the next. The server counts it as missed. */
const LATEST_SECONDS = 0.08;

const intervals = [];
let waiting = [];
let litSeconds = 0;
let newestId = 0;
let lit = null;
let flashing = false;
let request = null;
let lastFrame = null;
let dropped = 0;

function light(symbols, on) {
  for (const symbol of symbols) cellOf(symbol)?.classList.toggle("lit", on);
  byId("patch").classList.toggle("lit", on);
}

function putOut() {
  if (lit) light(lit.symbols, false);
  lit = null;
}

/** Returns the screen's usual time from frame to frame, and counts the frames that it has left out. */
function measure(time) {
  const gap = lastFrame === null ? null : time - lastFrame;
  lastFrame = time;
  if (gap !== null) intervals.push(gap);
  if (intervals.length > FRAMES_REMEMBERED) intervals.shift();
  // Dropped frames only lengthen intervals, so a low quantile finds the screen's rate even when most are dropped.
  const usual = intervals.toSorted((a, b) => a - b)[intervals.length >> 2] || 1000 / 60;
  if (flashing && gap !== null) dropped += Math.max(0, Math.round(gap / usual) - 1);
  return usual;
}

function frame(time) {
  const interval = measure(time);
  // A frame's callbacks run before it is painted, so this frame's time is when the last one appeared.
  if (lit && lit.since === null) {
    lit.since = time;
    drawn(lit.id, time, dropped);
    dropped = 0;
  }
  const appears = time + interval;
  const now = toServerTime(appears + interval / 2);
  if (lit && appears + interval / 2 - lit.since > 1000 * litSeconds) {
    putOut();
  } else if (!lit && now !== null) {
    waiting = waiting.filter((flash) => flash.time > now - interval / 1000 - LATEST_SECONDS);
    if (waiting.length > 0 && waiting[0].time <= now) {
      lit = { ...waiting.shift(), since: null };
      newestId = lit.id;
      light(lit.symbols, true);
    }
  }
  request = requestAnimationFrame(frame);
}

/** Takes a running P300 speller's plan, or null when none runs. Frames are timed between the selections as well. */
export function drawFlashes(plan, phase) {
  flashing = plan !== null && phase === "flash";
  if (!flashing) {
    putOut();
    newestId = 0;
  }
  waiting = flashing ? plan.flashes.filter((flash) => flash.id > newestId) : [];
  litSeconds = plan?.seconds ?? 0;
  if (plan) {
    request ??= requestAnimationFrame(frame);
  } else {
    cancelAnimationFrame(request);
    request = null;
    lastFrame = null;
  }
}
