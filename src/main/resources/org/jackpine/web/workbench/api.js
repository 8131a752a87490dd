// Talks to the server, whose key is in the page's own address.

import { byId } from "../shared/dom.js";

/**
 * @param {string} path
 * @param {BodyInit} body
 * @returns {Promise<any>}
 */
async function post(path, body) {
  const response = await fetch(path, { method: "POST", body }).catch(() => {
    throw new Error("The workbench has stopped. Start it again with “jackpine open”.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/**
 * @param {string} action
 * @param {object} [fields]
 */
export const ask = (action, fields = {}) => post("api/" + action, JSON.stringify(fields));

/**
 * @param {string} name
 * @param {BodyInit} content
 */
export const upload = (name, content) => post("upload/" + encodeURIComponent(name), content);

/** @param {unknown} fault empty text clears the notice */
export function complain(fault) {
  byId("notice").textContent = fault instanceof Error ? fault.message : String(fault);
  byId("notice").hidden = !fault;
}
