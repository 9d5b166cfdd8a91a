// The header and the notices that every page has.
import { element } from "./dom.js";
import { on, server } from "./server.js";

const ERROR_MILLISECONDS = 12000;

const links = Object.entries({ "/": "Console", "/cursor": "Cursor", "/speller": "Speller" }).map(([href, name]) =>
  element("a", { href, ariaCurrent: location.pathname === href ? "page" : null }, name),
);
const simulated = element("span", { id: "simulated", className: "badge", hidden: true }, "Simulated subject");
const state = element("span", { id: "state", className: "badge", role: "status" }, "connecting");
const advice = element("p", { id: "advice", className: "notice", role: "status", hidden: true });
const error = element("p", { id: "error", className: "notice", role: "alert", hidden: true });
const logo = element("img", { src: "/web/icon.svg", alt: "" });
const header = element(
  "header",
  {},
  logo,
  element("h1", {}, "Rolandic"),
  element("nav", {}, ...links),
  simulated,
  state,
);
document.body.prepend(header, advice, error);

// The server has turned a token in the address into a cookie, so it need not stay in the history.
if (location.search) history.replaceState(null, "", location.pathname);

on("status", (status) => {
  simulated.hidden = !server.simulated;
  state.textContent = status.state;
  state.className = `badge ${status.state}`;
  advice.textContent = status.message;
  advice.hidden = !status.message;
});

let hiding;
on("error", ({ message }) => {
  error.textContent = message;
  error.hidden = advice.textContent.includes(message);
  clearTimeout(hiding);
  hiding = setTimeout(() => (error.hidden = true), ERROR_MILLISECONDS);
});
