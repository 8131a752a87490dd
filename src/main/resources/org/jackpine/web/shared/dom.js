// Makes elements. Users' text reaches the page only as text.

import { known } from "./format.js";

/**
 * A tooltip from a heading and lines, each text or [colour, text].
 * @param {string} heading
 * @param {(string|string[])[]} lines
 */
export function tip(heading, lines) {
  const box = element("div");
  element("strong", box, heading);
  for (const line of lines) {
    const row = element("div", box);
    if (Array.isArray(line)) element("span", row, "\u25cf ").style.color = line[0];
    row.append(Array.isArray(line) ? line[1] : line);
  }
  return box;
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Element | null} [parent]
 * @param {unknown} [text]
 * @param {string} [className]
 * @returns {HTMLElementTagNameMap[T]}
 */
export function element(tag, parent, text, className) {
  const node = document.createElement(tag);
  if (known(text)) node.textContent = String(text);
  if (className) node.className = className;
  parent?.append(node);
  return node;
}

/** @param {string} id of an element that the page always has */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {Element} parent
 * @param {string} text
 * @param {() => unknown} pressed
 * @param {string} [className]
 */
export const button = (parent, text, pressed, className) =>
  Object.assign(element("button", parent, text, className), { type: "button", onclick: pressed });

/**
 * A labelled menu.
 * @param {Element} parent
 * @param {string} label
 * @param {unknown[]} names
 * @param {(index: number) => unknown} changed
 */
export function menu(parent, label, names, changed) {
  const select = element("select", element("label", parent, label));
  names.forEach((name) => element("option", select, name));
  select.onchange = () => changed(select.selectedIndex);
  return select;
}
