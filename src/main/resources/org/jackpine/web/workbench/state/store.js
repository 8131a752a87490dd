// All that the page shows. The model in it is only ever a reading of the file.

import { messageOf } from "./api.js";

/** @typedef {{text: string, kind: "remark" | "fault" | "lasting", action?: {label: string, run: () => unknown}}} Notice */

export const state = {
  /** @type {Folder | undefined} */
  folder: undefined,
  /** The open scenario file; empty at Home. */
  file: "",
  page: "study",
  /** @type {ModelView | undefined} */
  model: undefined,
  /** Differs whenever a file of the folder does. */
  stamp: "",
  /** @type {Findings | undefined} */
  found: undefined,
  /** Whether the findings are of the files as they now are. */
  isChecked: false,
  /** How many requests to change or show the model are still out. */
  sending: 0,
  /** @type {{path: string[], text: string} | undefined} The findings' fault, if it is in a field. */
  faulty: undefined,
  /** @type {string[] | undefined} A field that is to be brought into view. */
  sought: undefined,
  /** @type {{key: string, text: string} | undefined} An edit that was not made, by its field. */
  refused: undefined,
  /** @type {{label: string, help: string, field?: Field} | undefined} */
  help: undefined,
  /** @type {Notice[]} */
  notices: [],
  /** Why the server cannot be reached; empty if it can. */
  outage: "",
  /** Whether Quit has stopped the server. */
  hasQuit: false,
  /** @type {JobStatus | undefined} */
  job: undefined,
  /** @type {Result[]} */
  results: [],
  /** @type {{name: string, sent: number, size: number} | undefined} */
  upload: undefined,
  /** @type {Start[]} Files that have just arrived, from which to choose one to open. */
  arrivals: [],
};

const LONGEST_HOLD = 1500;
const REMARK_TIME = 15_000;

let draw = () => {};
let isDue = false;
let hold = 0;

function flush() {
  if (!isDue || hold) return;
  isDue = false;
  draw();
}

/** @param {Partial<typeof state>} changes */
export function update(changes = {}) {
  Object.assign(state, changes);
  isDue = true;
  queueMicrotask(flush);
}

/** @param {number} delay */
function releaseAfter(delay) {
  clearTimeout(hold);
  hold = setTimeout(() => {
    hold = 0;
    flush();
  }, delay);
}

/**
 * Pressing a button saves the field that was being typed in. Nothing is drawn until the click ends, or the button could move from under it.
 * @param {() => void} drawing
 */
export function drawWith(drawing) {
  draw = drawing;
  document.addEventListener(
    "pointerdown",
    ({ target }) =>
      target instanceof Element && !target.closest("[type=range], select, .map") && releaseAfter(LONGEST_HOLD),
    true,
  );
  document.addEventListener("pointerup", () => hold && releaseAfter(0), true);
}

/** @param {Notice} notice */
export const dismiss = (notice) => update({ notices: state.notices.filter((other) => other !== notice) });

/**
 * @param {string} text
 * @param {Notice["kind"]} [kind] a remark goes after a while, a fault at the next edit, and a lasting notice only when it is closed
 * @param {Notice["action"]} [action]
 */
export function tell(text, kind = "remark", action) {
  const notice = { text, kind, action };
  update({ notices: [...state.notices.filter((old) => old.text !== text), notice] });
  if (kind === "remark") setTimeout(() => dismiss(notice), REMARK_TIME);
}

/** @param {unknown} fault */
export const complain = (fault) => tell(messageOf(fault), "fault");

/**
 * Something that the page keeps through a reload, and that is no part of the model.
 * @template T
 * @param {string} key
 * @param {T} otherwise
 * @returns {T}
 */
export const recall = (key, otherwise) => JSON.parse(sessionStorage.getItem(key) ?? "null") ?? otherwise;

/**
 * @param {string} key
 * @param {unknown} value
 */
export function remember(key, value) {
  sessionStorage.setItem(key, JSON.stringify(value));
  update();
}

/**
 * A plan as people know it.
 * @param {string} name
 */
export const titleOf = (name) => state.model?.plans.find((plan) => plan.name === name)?.title || name;

/** The plan that the previews are of: the one that is being edited, or else the first. Empty if the file has none. */
export const shownPlan = () => state.model?.plan || state.model?.plans[0]?.name || "";
