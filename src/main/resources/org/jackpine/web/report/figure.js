// A report's figures, with their menus and sliders.

import { chartDrawing, drawChart } from "../shared/chart.js";
import { byId, element, menu } from "../shared/dom.js";
import { saveButtons } from "../shared/save.js";
import { SAVED_WIDTH, captioned } from "../shared/svg.js";

/** @typedef {import("../shared/svg.js").Drawing} Drawing */

/** @type {Record<string, {title: string, about: () => string, draw: () => Drawing}>} Every figure of the page, by its id. */
export const savedFigures = {};

/** @typedef {{label: string, options?: any[], names?: string[], first?: number, slider?: number, describe?: (step: number) => unknown}} Choice */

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
    if (select) select.selectedIndex = choice.first ?? 0;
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
 * @param {() => Drawing} draw the whole of it, to be saved
 */
export function panel(id, title, caption, choices, changed, draw) {
  const box = Object.assign(element("figure", byId("figures")), { id });
  const heading = element("figcaption", box);
  element("h2", heading, title);
  element("p", heading, caption);
  const controls = element("div", box, null, "controls");
  const readers = choices.map((choice) => control(choice, controls, changed));
  const choicesMade = () =>
    [...controls.querySelectorAll("label")].flatMap((label) => {
      const value = (label.querySelector("select")?.selectedOptions[0] ?? label.querySelector("output"))?.textContent;
      return value === "nothing" ? [] : [`${label.firstChild?.textContent?.replace(/^Show$/, "Shown")}: ${value}.`];
    });
  const about = () => [caption, ...choicesMade()].join(" ").trim();
  savedFigures[id] = { title, about, draw };
  saveButtons(controls, id, () => {
    const notes = [...document.querySelectorAll("header .note")].map((note) => note.textContent ?? "");
    return captioned(draw(), {
      title: `${document.title}: ${title.replace(/^./, (first) => first.toLowerCase())}`,
      about: about(),
      notes,
    });
  });
  return { box, chosen: () => readers.map((read) => read()) };
}

/**
 * Moves a figure up beside the answer, which it shows.
 * @param {string} id
 */
export function lead(id) {
  byId(id).classList.add("leading");
  byId("lead").append(byId(id));
}

/**
 * Adds a chart.
 * @param {string} id
 * @param {string} title
 * @param {string} caption
 * @param {Choice[]} choices
 * @param {(now: {chosen: any[], width: number}) => object} draw gives an ECharts option for the chosen values
 */
export function figure(id, title, caption, choices, draw) {
  const redraw = () => drawChart(id, holder, draw({ chosen: chosen(), width: holder.clientWidth }));
  const whole = () => chartDrawing(draw({ chosen: chosen(), width: SAVED_WIDTH }));
  /** @type {ReturnType<typeof panel>} */
  const { box, chosen } = panel(id, title, caption, choices, redraw, whole);
  const holder = element("div", box, null, "chart");
  holder.setAttribute("role", "img");
  holder.setAttribute("aria-label", title);
  redraw();
  window.addEventListener("resize", () => matchMedia("print").matches || redraw());
}
