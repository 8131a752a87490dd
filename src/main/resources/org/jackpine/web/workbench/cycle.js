// The life cycle as a diagram, with the growth rate of its mean matrix.

import { byId } from "../shared/dom.js";
import { INK, brief, colour, known } from "../shared/format.js";

const MOST_STAGES = 14;
const GAP = 150;
const RADIUS = 14;

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} [text]
 */
function shape(parent, tag, attributes, text = "") {
  const node = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", tag));
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, String(value)));
  node.textContent = text;
  return node;
}

/**
 * Survival arches above the stages, and young below them. A stage that leads to itself has a loop.
 * @param {Element} picture
 * @param {number[][]} rates
 * @param {boolean} young
 */
function arrows(picture, rates, young) {
  const side = young ? 1 : -1;
  const stroke = young ? "#b34700" : colour(0);
  rates.forEach((row, to) =>
    row.forEach((rate, from) => {
      if (!(rate > 0)) return;
      const lean = from === to ? -6 : 8 * Math.sign(to - from);
      const [start, end, base] = [from * GAP + lean, to * GAP - lean, side * (young ? RADIUS + 24 : RADIUS)];
      const [top, wide] =
        from === to ? [base + side * 60, 26] : [base + side * (25 + 25 * Math.sqrt(Math.abs(to - from))), 0];
      const d = `M${start},${base} C${start - wide},${top} ${end + wide},${top} ${end},${base + side * 6}`;
      shape(picture, "path", {
        d,
        fill: "none",
        stroke,
        "stroke-width": 2,
        "stroke-dasharray": young ? "6 3" : "none",
      });
      shape(picture, "path", { d: `M${end},${base} l-5,${side * 10} h10 z`, fill: stroke });
      shape(
        picture,
        "text",
        { x: (start + end) / 2, y: base + 0.75 * (top - base) + (young ? 17 : -7), fill: stroke },
        brief(Number(rate.toPrecision(3))),
      );
    }),
  );
}

/** @param {{stages?: string[], fecundity?: number[][], survival?: number[][], lambda?: number, lambdaNotes?: string[]}} found */
export function showCycle({ stages, fecundity, survival, lambda, lambdaNotes = [] }) {
  byId("lambda-notes").textContent = lambdaNotes.map((note) => `Note: ${note}.`).join(" ");
  byId("lambda").textContent = known(lambda) ? `λ = ${lambda.toFixed(3)}` : "λ is unknown";
  byId("diagram").replaceChildren();
  if (!fecundity || stages.length > MOST_STAGES) return;
  const width = stages.length * GAP;
  const picture = shape(byId("diagram"), "svg", {
    viewBox: `${-GAP / 2} -120 ${width} 270`,
    "text-anchor": "middle",
    style: `max-width: ${1.3 * width}px`,
  });
  stages.forEach((name, i) => {
    shape(picture, "circle", { cx: i * GAP, r: RADIUS, fill: "#1d5c45" });
    shape(picture, "text", { x: i * GAP, y: RADIUS + 17, fill: INK }, name);
  });
  arrows(picture, survival, false);
  arrows(picture, fecundity, true);
}
