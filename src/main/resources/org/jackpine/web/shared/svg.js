// Builds drawings that stand alone, as files or in a document.

import { INK, SOFT } from "./format.js";
import { FONT, widthOf, wrapped } from "./text.js";

/** @typedef {{svg: SVGElement, width: number, height: number}} Drawing */

/** The width at which a drawing is saved, whatever the screen's. */
export const SAVED_WIDTH = 760;

const SPACE = "http://www.w3.org/2000/svg";
const STYLES = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-linejoin",
  "paint-order",
  "font-size",
  "font-weight",
  "opacity",
];

/**
 * @param {string} tag
 * @param {Element | null} parent
 * @param {Record<string, string | number>} attributes
 * @param {string} [text]
 */
export function shape(tag, parent, attributes, text) {
  const node = document.createElementNS(SPACE, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  if (text) node.textContent = text;
  parent?.append(node);
  return node;
}

/**
 * @param {number} width
 * @param {number} height
 * @returns {Drawing}
 */
export function blankDrawing(width, height) {
  const svg = shape("svg", null, {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT,
    "font-size": 12,
  });
  shape("rect", svg, { width, height, fill: "#fff" });
  return { svg, width, height };
}

/**
 * A copy of an SVG of the page that no longer needs the page's styles.
 * @param {SVGSVGElement} source
 * @returns {Drawing}
 */
export function copiedDrawing(source) {
  const svg = /** @type {SVGElement} */ (source.cloneNode(true));
  const copies = [...svg.querySelectorAll("*")];
  source.querySelectorAll("*").forEach((part, i) => {
    const style = getComputedStyle(part);
    STYLES.forEach((name) => copies[i].setAttribute(name, style.getPropertyValue(name)));
  });
  const { width, height } = source.viewBox.baseVal;
  svg.removeAttribute("style");
  Object.entries({ width, height }).forEach(([name, value]) => svg.setAttribute(name, String(value)));
  return { svg, width, height };
}

/**
 * A drawing under its title and what it shows, and over the notes on its data.
 * @param {Drawing} drawing
 * @param {{title: string, about: string, notes: string[]}} words
 */
export function captioned(drawing, { title, about, notes }) {
  const width = Math.max(drawing.width, 420);
  const lines = (/** @type {string} */ text, /** @type {number} */ size, weight = "normal") =>
    (text ? wrapped(text, width - 24, (part) => widthOf(part, size, weight)) : []).map((line) => ({
      line,
      size,
      weight,
    }));
  const [above, below] = [[...lines(title, 16, "bold"), ...lines(about, 12)], notes.flatMap((note) => lines(note, 11))];
  const heightOf = (/** @type {typeof above} */ some) => some.reduce((sum, { size }) => sum + size + 4, 12);
  const whole = blankDrawing(width, heightOf(above) + drawing.height + heightOf(below));
  drawing.svg.setAttribute("y", String(heightOf(above)));
  whole.svg.append(drawing.svg);
  for (const [some, top] of /** @type {[typeof above, number][]} */ ([
    [above, 4],
    [below, heightOf(above) + drawing.height],
  ])) {
    some.reduce((y, { line, size, weight }) => {
      shape(
        "text",
        whole.svg,
        { x: 12, y: y + size + 2, "font-size": size, "font-weight": weight, fill: size > 12 ? INK : SOFT },
        line,
      );
      return y + size + 4;
    }, top);
  }
  return whole;
}
