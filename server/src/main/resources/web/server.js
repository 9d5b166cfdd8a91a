// The connection to the server, which comes back by itself.

const RETRY_MILLISECONDS = 1000;
const events = new EventTarget();
let socket;

/** What the server last said. The state is "offline" while there is no connection. */
export const server = { classes: [], model: "", simulated: false, state: "offline", run: { state: "idle" } };

/** Calls back with each message of a type, until the optional signal aborts. */
export function on(type, callback, signal) {
  events.addEventListener(type, (event) => callback(event.detail), { signal });
}

export function emit(message) {
  events.dispatchEvent(new CustomEvent(message.type, { detail: message }));
}

export function send(message) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

/** Resolves to the answer, or to null after showing why a change was refused. */
export async function request(method, path, body) {
  try {
    const response = await fetch(path, { method, body: body && JSON.stringify(body) });
    const answer = await response.json();
    if (response.ok) return answer;
    emit(answer);
  } catch {
    // The lost WebSocket already tells the user that the server is away.
  }
  return null;
}

function receive(message) {
  if (message.type === "hello") server.simulated = message.simulated;
  if (message.type === "status") server.state = message.state;
  if (message.type === "run") server.run = message;
  if (message.type === "hello" || message.type === "model") {
    server.classes = message.classes;
    server.model = message.model;
    emit({ type: "classes" });
  }
  emit(message);
}

function connect() {
  socket = new WebSocket(`${location.origin.replace("http", "ws")}/api/stream`);
  socket.onmessage = (event) => receive(JSON.parse(event.data));
  socket.onclose = () => {
    receive({
      type: "status",
      state: "offline",
      message: "The server does not answer. This page reconnects when it is back.",
    });
    setTimeout(connect, RETRY_MILLISECONDS);
  };
}

connect();
