// The console's controls: streams, subject, model and adaptation.
import { byId, element, setText } from "./dom.js";
import { on, request, server } from "./server.js";

let shown = {};

/** Offers choices, unless the operator is in the middle of choosing. */
export function offer(id, choices, chosen) {
  const select = byId(id);
  const key = JSON.stringify([choices, chosen]);
  if (select.dataset.key === key || (document.activeElement === select && select.dataset.chosen === chosen)) return;
  Object.assign(select.dataset, { key, chosen });
  select.replaceChildren(
    ...choices.map(([value, label]) => element("option", { value, selected: value === chosen }, label)),
  );
}

export async function refreshChoices() {
  const [models, subjects] = await Promise.all([request("GET", "/api/models"), request("GET", "/console/subjects")]);
  if (!models || !subjects) return;
  offer(
    "model",
    models.models.map(({ name }) => [name, name]),
    models.active,
  );
  if (byId("subjects").children.length !== subjects.length) {
    byId("subjects").replaceChildren(...subjects.map((value) => element("option", { value })));
  }
  const streams = (await request("GET", "/console/streams")) ?? [];
  for (const [id, current] of [
    ["eeg", shown.stream?.selector ?? ""],
    ["markers", shown.markers ?? ""],
  ]) {
    const choices = streams
      .filter((stream) => stream.signal === (id === "eeg"))
      .map((stream) => [stream.selector, stream.label]);
    if (!choices.some(([selector]) => selector === current))
      choices.unshift([current, current.split("@")[0] || "none"]);
    offer(id, choices, current);
    byId(id).disabled = server.simulated;
  }
}

function showSubject({ subject, subjectWarning }) {
  byId("subject").value = subject ?? "";
  setText("subject-warning", subjectWarning ?? "");
}

export function showSetup(status) {
  // A name that was typed and never taken must not look like the subject.
  if (status.subject !== shown.subject || !byId("subject-form").contains(document.activeElement)) showSubject(status);
  setText("freeze", status.frozen ? "Resume adaptation" : "Freeze adaptation");
  setText(
    "recording",
    status.stream
      ? `Recording ${status.subject ?? "nobody by name"} to ${status.recording}`
      : "The recording starts with the EEG.",
  );
  const streamsChanged = status.stream?.selector !== shown.stream?.selector || status.markers !== shown.markers;
  shown = status;
  if (streamsChanged) refreshChoices();
}

async function change(done, method, path, body) {
  const status = await request(method, path, body);
  setText("done", status ? done : "");
  if (status) showSetup(status);
}

export function onSubmit(id, action) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    action();
  };
}

for (const id of ["eeg", "markers"]) {
  byId(id).onchange = () =>
    byId(id).value && change("Connecting.", "PUT", `/console/${id}`, { selector: byId(id).value });
}
onSubmit("subject-form", async () => {
  await change("Subject changed.", "PUT", "/api/subject", { id: byId("subject").value.trim() });
  showSubject(shown);
});
// Safari gives a button no focus, so the field would be put back between the press and the click.
byId("subject-form").querySelector("button").onmousedown = (event) => event.preventDefault();
onSubmit("model-form", () => change("Model swapped.", "PUT", "/api/model", { name: byId("model").value }));
onSubmit("save-form", () => change("Model saved.", "POST", "/api/models", { name: byId("save-name").value.trim() }));
byId("freeze").onclick = () =>
  change(shown.frozen ? "Adapting." : "Frozen.", "PUT", "/api/adaptation", { enabled: shown.frozen });
byId("reset").onclick = () =>
  confirm("Forget all that the model has adapted to?") && change("Reset.", "POST", "/api/adaptation/reset");
on("classes", refreshChoices);
