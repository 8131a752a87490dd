// Colour scales, and the legend that shows one.

import { element } from "./dom.js";

/** @typedef {{colours: string[], min: number, max: number, format: (value: number) => string, name?: string}} Scale */

export const SEQUENTIAL = ["#f7f4c8", "#7fcdbb", "#1d91c0", "#0c2c84"];

/**
 * @param {number} reach how far it runs on each side of its middle
 * @param {(value: number) => string} format
 * @returns {Scale}
 */
export const diverging = (reach, format, middle = 0) => ({
  colours: ["#b35806", "#f1a340", "#f2f2f2", "#74add1", "#2166ac"],
  min: middle - reach,
  max: middle + reach,
  format,
});

/**
 * @param {Scale} scale
 * @param {number} value
 * @returns {string}
 */
export const shadeOf = ({ colours, min, max }, value) =>
  echarts.color.lerp(max > min ? Math.max(0, Math.min(1, (value - min) / (max - min))) : 0.5, colours);

/**
 * @param {Element} parent
 * @param {Scale} scale
 */
export function showScale(parent, scale) {
  const row = element("span", element("span", parent, `${scale.name}: `), scale.format(scale.min));
  row.style.whiteSpace = "nowrap";
  element("span", row, null, "ramp").style.background = `linear-gradient(to right, ${scale.colours.join()})`;
  row.append(scale.format(scale.max));
}
