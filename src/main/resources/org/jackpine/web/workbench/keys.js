// The keys of a scenario file, as the engine declares them.

import { ask } from "./api.js";

/**
 * @typedef {object} Declaration
 * @property {string[]} path with NAME for a name of the user's own
 * @property {string} label
 * @property {string} help in which backquotes mark what is typed
 * @property {string} value the kind of value, in words
 * @property {string} unit
 * @property {string} fallback what holds if the key is left out
 * @property {boolean} required
 * @property {string[]} choices
 * @property {string[]} animals the ways of holding animals in which it has an effect
 * @property {boolean} wholeEntries whether a plan replaces each of its entries whole
 */

/** @type {Declaration[]} */
let declarations = [];

export async function loadKeys() {
  declarations = (await ask("keys")).keys;
}

/**
 * The key at a place in the model or in one of its plans, if one is declared there.
 * @param {string[]} path
 * @returns {Declaration | undefined}
 */
export function declared(path) {
  const steps = path[0] === "scenarios" && path.length > 2 ? path.slice(2) : path;
  return declarations.find(
    (key) => key.path.length === steps.length && key.path.every((step, i) => step === "NAME" || step === steps[i]),
  );
}

/**
 * What an empty field shows: the example in the key's help, or else its default.
 * @param {Declaration} key
 */
export const hintOf = (key) => (key.help.match(/such as `[^`]+`/)?.[0] ?? key.fallback).replaceAll("`", "");
