// The choice of one symbol by noisy binary answers. Each answer only shifts probabilities, so a wrong one can be undone.
import { LETTERS, nextSymbol } from "./language.js";
import { runningTotals } from "./statistics.js";

export const DELETE = "⌫";
export const SYMBOLS = [DELETE, ...LETTERS, " "];

const SURE = 0.9;
const DELETE_PRIOR = 0.1;

/** No single answer counts for more than this, so no symbol is ever out of reach. */
const MOST_TRUST = 0.95;

export class Selection {
  constructor(text) {
    const language = nextSymbol(text);
    const deleting = text ? DELETE_PRIOR : 0;
    this.p = SYMBOLS.map((symbol) => (symbol === DELETE ? deleting : (1 - deleting) * language[symbol]));
  }

  /** How many symbols go to the first side: the cut in the alphabet that comes nearest to halving the probability. */
  get cut() {
    const distances = runningTotals(this.p.slice(0, -1)).map((mass) => Math.abs(mass - 0.5));
    return 1 + distances.indexOf(Math.min(...distances));
  }

  sideOf(symbol) {
    return SYMBOLS.indexOf(symbol) < this.cut ? 0 : 1;
  }

  /** Takes the probability that the first side was meant. Returns the chosen symbol once one is sure. */
  answer(first) {
    const trust = Math.max(1 - MOST_TRUST, Math.min(MOST_TRUST, first));
    const cut = this.cut;
    const weighted = this.p.map((p, i) => p * (i < cut ? trust : 1 - trust));
    const total = weighted.reduce((sum, p) => sum + p);
    this.p = weighted.map((p) => p / total);
    return SYMBOLS[this.p.findIndex((p) => p >= SURE)];
  }
}
