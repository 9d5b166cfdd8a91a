// Starts a run and follows it, with no display: `node follow-run.mjs [ws://127.0.0.1:8470/api/stream]`.
// Node 22 needs nothing more; Node 20 needs --experimental-websocket.
const address = process.argv[2] ?? "ws://127.0.0.1:8470/api/stream";
const server = new WebSocket(address);
let begun = false;

server.onerror = () => console.error("No server answers.");
server.onopen = async () => {
  const body = JSON.stringify({ paradigm: "cursor", trials: 2 });
  const reply = await fetch(new URL("run", address.replace("ws", "http")), { method: "POST", body });
  if (reply.ok) return;
  console.error((await reply.json()).message);
  server.close();
};
server.onmessage = ({ data }) => {
  const message = JSON.parse(data);
  if (message.type !== "run") return;
  console.log(message.state, message.phase, message.cue ?? message.view.result ?? "");
  const active = message.state === "running" || message.state === "paused";
  if (begun && !active) server.close();
  begun = active;
};
