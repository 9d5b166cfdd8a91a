// Maps of the head from above, nose up.
import { shape } from "./dom.js";

function draw(svg, marks, reach) {
  svg.setAttribute("viewBox", `${-reach} ${-reach - 4} ${2 * reach} ${2 * reach + 4}`);
  const outline = "M-11-111 0-123 11-111M-111-15c-12-4-12 34 0 30M111-15c12-4 12 34 0 30";
  svg.replaceChildren(
    shape("circle", { class: "head", r: 112 }),
    shape("path", { class: "head", d: outline }),
    ...marks,
  );
}

const placed = ([x, y], ...parts) => shape("g", { transform: `translate(${100 * x} ${-100 * y})` }, ...parts);

/** A faulty channel is a square, so that its colour is not the only sign. */
export function drawQuality(svg, places, quality, used) {
  const names = Object.keys(quality).filter((name) => name in places);
  const size = names.length > 40 ? 9.5 : 11.5;
  const marks = names.map((name) => {
    const mark =
      quality[name] === "ok"
        ? shape("circle", { class: used.includes(name) ? "electrode used" : "electrode", r: size })
        : shape("rect", { class: "electrode faulty", x: -size, y: -size, width: 2 * size, height: 2 * size });
    return placed(places[name], mark, shape("text", { "font-size": 0.8 * size }, name));
  });
  draw(svg, marks, 122);
}

/** The area of a disc is its channel's share of the weight. With signs, a channel that counts against is a ring. */
export function drawWeights(svg, places, shares, signs = {}) {
  const names = Object.keys(shares).filter((name) => name in places);
  const most = Math.max(1e-9, ...Object.values(shares));
  const discs = names.map((name) =>
    placed(
      places[name],
      shape("circle", { class: signs[name] < 0 ? "weight against" : "weight", r: 17 * Math.sqrt(shares[name] / most) }),
    ),
  );
  const labels = names
    .filter((name) => /^C[34z]$/.test(name))
    .map((name) => placed(places[name], shape("text", { "font-size": 15 }, name)));
  draw(svg, [...discs, ...labels], 122);
}
