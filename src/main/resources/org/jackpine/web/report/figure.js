// A report's figures, with their menus and sliders.

import { drawChart } from "../shared/chart.js";
import { button, byId, element, menu } from "../shared/dom.js";
import { save } from "../shared/save.js";

/** @typedef {{label: string, options?: any[], names?: string[], slider?: number, describe?: (step: number) => unknown}} Choice */

/**
 * Gives a function that reads the choice.
 * @param {Choice} choice
 * @param {Element} parent
 * @param {() => void} changed
 */
function control(choice, parent, changed) {
  const { options, slider: steps = 1 } = choice;
  if (options) {
    const select = options.length > 1 ? menu(parent, choice.label, choice.names ?? options, changed) : null;
    return () => options[select?.selectedIndex ?? 0];
  }
  const label = element("label", parent, choice.label);
  const slider = Object.assign(element("input", label), {
    type: "range",
    min: 0,
    max: steps - 1,
    value: steps - 1,
    oninput: changed,
  });
  const shown = element("output", label);
  return () => {
    shown.textContent = String(choice.describe?.(Number(slider.value)));
    return Number(slider.value);
  };
}

/**
 * Adds an empty figure, and gives it with a function that reads its choices.
 * @param {string} id
 * @param {string} title
 * @param {string} caption
 * @param {Choice[]} choices
 * @param {() => void} changed
 */
export function panel(id, title, caption, choices, changed) {
  const box = Object.assign(element("figure", byId("figures")), { id });
  const heading = element("figcaption", box);
  element("h2", heading, title);
  element("p", heading, caption);
  const controls = element("div", box, null, "controls");
  const readers = choices.map((choice) => control(choice, controls, changed));
  return { box, controls, chosen: () => readers.map((read) => read()) };
}

/**
 * Moves a figure above the report's sentences, since it is itself the answer.
 * @param {string} id
 */
export function lead(id) {
  byId(id).classList.add("leading");
  byId("answer").prepend(byId(id));
}

/**
 * Adds a chart.
 * @param {string} id
 * @param {string} title
 * @param {string} caption
 * @param {Choice[]} choices
 * @param {(...chosen: any[]) => object} draw gets the chosen values and the width, and gives an ECharts option
 */
export function figure(id, title, caption, choices, draw) {
  const redraw = () => drawChart(id, holder, draw(...chosen(), holder.clientWidth));
  const { box, controls, chosen } = panel(id, title, caption, choices, redraw);
  const holder = element("div", box, null, "chart");
  holder.setAttribute("role", "img");
  holder.setAttribute("aria-label", title);
  const buttons = element("span", controls, null, "export");
  button(buttons, "Save SVG", () => save(id, holder, false));
  button(buttons, "Save PNG", () => save(id, holder, true));
  redraw();
  window.addEventListener("resize", () => matchMedia("print").matches || redraw());
}
