// The symbols on the screen. All but the offered words keep their places, so the eyes need not search.
import { byId, element } from "./dom.js";

const SIGNS = { left: "◀", right: "▶", fists: "▲", feet: "▼", move: "●", rest: "○", idle: "○" };
const OTHER_SIGNS = ["■", "◆"];
const WIDTH_TO_HEIGHT = 1.8;

let cells = new Map();

export const signOf = (name, side) => (Object.hasOwn(SIGNS, name) ? SIGNS[name] : OTHER_SIGNS[side]);

export const cellOf = (symbol) => cells.get(symbol);

function layOut(symbols, words) {
  cells = new Map(
    symbols.map((symbol, i) => {
      const label = i < words ? symbol.slice(0, -1) : symbol;
      const cell = element("div", { className: "cell" }, element("span", {}, label));
      cell.dataset.symbol = symbol;
      cell.classList.toggle("long", i < words || [...label].length > 1);
      cell.classList.toggle("pause", symbol === "pause");
      cell.style.setProperty("--length", label.length + 2);
      return [symbol, cell];
    }),
  );
  const all = [...cells.values()];
  byId("words").replaceChildren(...all.slice(0, words));
  byId("symbols").replaceChildren(...all.slice(words));
  byId("symbols").style.setProperty("--columns", Math.ceil(Math.sqrt(WIDTH_TO_HEIGHT * (all.length - words))));
}

/** Draws a speller's details in a phase. Without them the board is empty. */
export function drawBoard({ symbols = [], words = 0, wanted, asleep, question } = {}, phase = "") {
  if (symbols.join() !== [...cells.keys()].join()) layOut(symbols, words);
  const board = byId("board").classList;
  board.toggle("looking", phase !== "flash" && phase !== "imagine");
  board.toggle("imagining", phase === "imagine");
  board.toggle("asleep", Boolean(asleep));
  const asking = question && ["look", "rest", "imagine"].includes(phase);
  const most = asking ? Math.max(...question.p) : 1;
  symbols.forEach((symbol, i) => {
    const cell = cells.get(symbol);
    cell.classList.toggle("wanted", symbol === wanted);
    if (asking && (!asleep || symbol === "pause")) {
      cell.dataset.side = question.sides[i];
      cell.dataset.sign = signOf(question.classes[question.sides[i]], question.sides[i]);
      cell.style.setProperty("--likely", asleep ? question.waking : question.p[i] / most);
    } else {
      delete cell.dataset.side;
    }
  });
}
