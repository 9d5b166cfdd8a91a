// Cues one trial and prints the feedback: `node client.mjs [ws://127.0.0.1:8470/api/stream]`.
// Node 22 needs nothing more; Node 20 needs --experimental-websocket.
const server = new WebSocket(process.argv[2] ?? "ws://127.0.0.1:8470/api/stream");
let cued = false;

server.onerror = () => console.error("No server answers.");
server.onmessage = ({ data }) => {
  const message = JSON.parse(data);
  cued ||= message.type === "cue";
  if (message.type === "hello") server.send(JSON.stringify({ type: "trial.start", label: message.classes[0] }));
  if (message.type === "probabilities") console.log(message.p, message.quality);
  if (message.type === "error") console.error(message.message);
  if (message.type === "trial" && cued) {
    console.log("cue", message.label, "predicted", message.predicted);
    server.close();
  }
};
