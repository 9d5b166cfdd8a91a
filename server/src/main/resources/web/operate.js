// The operator's view of the run, and their notes.
import { byId, setText } from "./dom.js";
import { active, held, startRun, stopRun, togglePause } from "./run.js";
import { on, request, server } from "./server.js";
import { offer, onSubmit } from "./setup.js";

function describe(run) {
  if (run.state === "idle") return "No run yet. The person's screen is /cursor.";
  const parts = [`${run.paradigm}: ${run.state}${run.reason && run.reason !== run.state ? ` (${run.reason})` : ""}`];
  if (run.runs > 1) parts.push(`${run.run}, run ${run.number} of ${run.runs}`);
  if (active(run)) parts.push(run.phase);
  if (run.trials) parts.push(`trial ${Math.min(run.trial, run.trials)} of ${run.trials}`);
  if (run.feedback !== "on") parts.push(`feedback ${run.feedback}`);
  if (run.text) parts.push(`“${run.text.slice(-40)}”`);
  if (run.view.verdict) parts.push(run.view.verdict);
  return parts.join(" · ");
}

export async function refreshParadigms() {
  const answer = await request("GET", "/api/paradigms");
  if (!answer) return;
  const chosen = active() ? server.run.paradigm : byId("paradigm").value || "cursor";
  offer(
    "paradigm",
    answer.paradigms.map(({ name }) => [name, name]),
    chosen,
  );
}

on("run", (run) => {
  setText("run-state", describe(run));
  setText("run-start", active(run) ? "Stop" : "Start");
  setText("run-pause", held(run) ? "Resume" : "Pause");
  byId("run-pause").disabled = !active(run);
  byId("paradigm").disabled = active(run);
});
on("note", () => setText("done", "Note recorded."));

// With `display`, the run waits for the person's screen, so that no cue goes unseen.
onSubmit("run-form", () => (active() ? stopRun() : startRun({ paradigm: byId("paradigm").value, display: true })));
byId("run-pause").onclick = togglePause;
onSubmit("note-form", async () => {
  if (await request("POST", "/api/notes", { text: byId("note").value })) byId("note").value = "";
});
