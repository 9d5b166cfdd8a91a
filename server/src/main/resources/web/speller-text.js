// The text on the screen, from which the next run starts. It can take an hour to write, so it outlives a lost server.
import { byId, setText } from "./dom.js";
import { active } from "./run.js";
import { on } from "./server.js";

on("run", (run) => {
  if (active(run)) sessionStorage.removeItem("cleared");
  if (typeof run.text === "string") sessionStorage.setItem("typed", run.text);
});

export function written() {
  const text = sessionStorage.getItem("typed") ?? "";
  return text === sessionStorage.getItem("cleared") ? "" : text;
}

export const clearText = () => sessionStorage.setItem("cleared", sessionStorage.getItem("typed") ?? "");

export function drawText(run) {
  const changed = byId("typed").textContent !== written();
  setText("typed", written());
  setText("goal", run.view.goal ?? "");
  byId("goal").hidden = !run.view.goal || (!active(run) && written() === "");
  if (changed) {
    byId("typed").scrollTop = byId("typed").scrollHeight;
    byId("goal").scrollTop = byId("typed").scrollTop;
  }
}
