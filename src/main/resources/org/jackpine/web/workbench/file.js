// The scenario file, which is the workbench's only state. Every edit goes to it, and the page is drawn from it.

import { ask, complain } from "./api.js";
import { declared } from "./keys.js";

/** @typedef {{key: string, line: number, text?: string, items?: Tree[], entries?: Tree[]}} Tree */

/** The open file, the plan that the forms change (empty for the model itself), and what the engine found in it. */
export const opened = {
  file: "",
  text: "",
  version: "",
  plan: "",
  tree: /** @type {Tree} */ (undefined),
  found: /** @type {Record<string, any>} */ ({}),
  files: /** @type {string[]} */ ([]),
};
export const changes = new EventTarget();

/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let inspections = 0;
/** @type {string[]} The file before each edit, back to the last change from outside. */
let earlier = [];

/**
 * @param {Tree} tree
 * @param {string[]} path
 * @returns {Tree}
 */
const below = (tree, path) =>
  path.reduce((node, key) => node?.entries?.find((entry) => entry.key === key) ?? node?.items?.[Number(key)], tree);

/**
 * Plans can be compared only over the same years and at one threshold, so these keys are the model's unless the plan has them already.
 * @param {string[]} path
 */
const isShared = (path) =>
  /^(name|note|start|years|step|replicates|risk)$/.test(path[0]) &&
  !(path[0] !== "name" && below(opened.tree, ["scenarios", opened.plan, ...path]));

/** @param {string[]} path */
const inPlan = (path) =>
  opened.plan && path[0] !== "scenarios" && !isShared(path) ? ["scenarios", opened.plan, ...path] : path;

/**
 * The plans that give a key a value of their own.
 * @param {string[]} path
 */
export const ownersOf = (path) =>
  path[0] === "scenarios"
    ? []
    : keysAt(["scenarios"]).filter((plan) => below(opened.tree, ["scenarios", plan, ...path]));

/**
 * The plan's own value, or else the model's.
 * @param {string[]} path
 */
export const nodeAt = (path) => below(opened.tree, inPlan(path)) ?? below(opened.tree, path);

/** @param {string[]} path */
export const keysAt = (path) => [
  ...new Set(
    [path, inPlan(path)].flatMap((each) => below(opened.tree, each)?.entries?.map((entry) => entry.key) ?? []),
  ),
];

/**
 * @param {Tree} node
 * @returns {any}
 */
export const plain = (node) =>
  node?.items?.map(plain) ??
  (node?.entries ? Object.fromEntries(node.entries.map((entry) => [entry.key, plain(entry)])) : node?.text);

export async function inspect() {
  const turn = ++inspections;
  const found = await ask("inspect", { file: opened.file, scenario: opened.plan });
  if (turn !== inspections) return;
  opened.found = found;
  changes.dispatchEvent(new Event("found"));
}

/** @param {{text: string, version: string, tree?: Tree}} read */
function adopt({ text, version, tree }) {
  if (version === opened.version) return;
  Object.assign(opened, { text, version, tree: tree ?? opened.tree });
  if (!keysAt(["scenarios"]).includes(opened.plan)) opened.plan = "";
  changes.dispatchEvent(new Event("file"));
  inspect().catch(complain);
}

/**
 * Requests go one after another, so that each names the version that the last one left.
 * @param {string} action
 * @param {() => object} fields
 */
export function send(action, fields = () => ({}), undoes = false) {
  const done = queue
    .then(() => ask(action, { file: opened.file, version: opened.version, ...fields() }))
    .then((read) => {
      if (action !== "file") complain("");
      if (read.version !== opened.version && !undoes) earlier = action === "file" ? [] : [...earlier, opened.text];
      adopt(read);
      return true;
    })
    .catch((fault) => (complain(fault), false));
  queue = done;
  return done;
}

export async function undo() {
  await queue;
  const text = earlier.pop();
  if (text === undefined) complain("There is no edit to undo.");
  else await send("save", () => ({ text }), true);
}

/**
 * Adds a layer to the model itself, so that every plan can use it. It changes nothing until a formula does.
 * @param {string} name
 * @param {unknown} value
 */
export const addLayer = (name, value) => send("edit", () => ({ path: ["landscape", "layers", name], value }));

/** Waits until every edit is in the file. */
export const saved = () => queue;

/**
 * Sets a value in the plan that is being edited, or removes it. A plan holds a list or a driver whole, so it gets a copy.
 * @param {string[]} path
 * @param {unknown} value
 */
export function edit(path, value) {
  const own = inPlan(path);
  return send("edit", () => {
    const whole = path.findIndex(
      (_, i) => below(opened.tree, path.slice(0, i))?.items || (i > 1 && declared(path.slice(0, i - 1))?.wholeEntries),
    );
    if (whole < 0 || below(opened.tree, own.slice(0, own.length - path.length + whole))) return { path: own, value };
    const copy = plain(below(opened.tree, path.slice(0, whole)));
    path.slice(whole, -1).reduce((inner, key) => inner[key], copy)[path.at(-1)] = value;
    return { path: own.slice(0, own.length - path.length + whole), value: copy };
  });
}

/** The line of the last error, or 0 if it is in no line of this file. */
export function faultyLine() {
  const error = String(opened.found.error);
  return error.startsWith(opened.file + ":") ? parseInt(error.slice(opened.file.length + 1)) || 0 : 0;
}
