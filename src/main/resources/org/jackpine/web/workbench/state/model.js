// Reads the open model and sends its edits, one request after another, so that each meets the file that the last one left.

import { fieldAt, keyOf, placed } from "../logic/fields.js";
import { Refusal, ask, messageOf } from "./api.js";
import { complain, state, tell, update } from "./store.js";

const WATCH = 1500;

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

let inspections = 0;
/** Says whether the file's pane holds text that is not saved. */
let hasTyping = () => false;
let saveTyping = () => {};

/**
 * @template T
 * @param {() => Promise<T>} work
 */
function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done;
}

/**
 * @template T
 * @param {() => Promise<T>} work
 */
function counted(work) {
  update({ sending: state.sending + 1 });
  return inTurn(work).finally(() => update({ sending: state.sending - 1 }));
}

export const isSaving = () => state.sending > 0 || hasTyping();

/** Waits until all that has been typed is in the file. */
export function saved() {
  saveTyping();
  return queue;
}

/**
 * @param {() => boolean} isUnsaved
 * @param {() => void} save
 */
export function typingIn(isUnsaved, save) {
  [hasTyping, saveTyping] = [isUnsaved, save];
}

export const loadFolder = async () => update({ folder: await ask("folder") });

export const loadResults = async () => update({ results: await ask("results") });

async function inspect() {
  const turn = ++inspections;
  const { file, model } = state;
  if (!model) return;
  /** @type {Findings} */
  const found = await ask("inspect", { file, plan: model.plan }).catch((fault) => ({
    fault: { plan: model.plan, message: messageOf(fault), place: "" },
    others: [],
    warnings: [],
  }));
  if (turn === inspections && file === state.file)
    update({ found, isChecked: true, faulty: found.fault && placed(model.fields, found.fault) });
}

/**
 * @param {string} file
 * @param {{model: ModelView, stamp: string}} answer
 */
function adopt(file, { model, stamp }) {
  if (file !== state.file) return;
  const isNews = stamp !== state.stamp || model.plan !== state.model?.plan;
  update({ model, stamp, isChecked: state.isChecked && !isNews });
  const address = new URLSearchParams(location.hash.slice(1));
  address.set("plan", model.plan);
  history.replaceState(null, "", "#" + address);
  if (isNews) Promise.all([inspect(), loadResults(), loadFolder()]).catch(complain);
}

/** @param {string} [plan] by default the one that is being edited */
async function read(plan) {
  const { file } = state;
  adopt(file, await ask("model", { file, plan: plan ?? state.model?.plan }));
}

/** @param {string} plan empty for the model itself */
export const show = (plan) => counted(() => read(plan));

/**
 * Sends a change. If the file has just been changed from outside, it is read again, and the change is made only if that still suits it.
 * @param {string} action
 * @param {object} fields
 * @param {() => boolean} [stillSuits]
 * @returns {Promise<ModelView>}
 */
export function change(action, fields, stillSuits = () => false) {
  const { file } = state;
  const send = () => ask(action, { file, version: state.model?.version, plan: state.model?.plan, ...fields });
  return counted(async () => {
    const answer = await send().catch(async (fault) => {
      if (!(fault instanceof Refusal && fault.status === 409)) throw fault;
      await read();
      if (!stillSuits()) throw fault;
      return send();
    });

    update({
      refused: undefined,
      notices: state.notices.filter((notice) => notice.kind === "lasting"),
    });
    for (const text of answer.model.remarks) tell(text);
    adopt(file, answer);
    return answer.model;
  });
}

/** @type {Record<string, string>} */
const DOING = {
  ADD: "adding to",
  SCALE: "adding a multiplier of",
  COPY: "copying",
  REMOVE: "removing",
  RESET: "resetting",
  RENAME: "renaming",
  EARLIER: "moving",
  LATER: "moving",
};

/**
 * Makes one operation on the model, and says whether it was made. A refusal is shown at the field, with what was typed.
 * @param {string} kind
 * @param {string[]} path
 * @param {string[]} [values]
 * @param {string} [plan] by default the one that is being edited
 */
export function edit(kind, path, values = [], plan = state.model?.plan ?? "") {
  const valueNow = () => JSON.stringify(fieldAt(state.model?.fields ?? [], path)?.value.texts);
  const seen = valueNow();
  const name = `${DOING[kind] ?? "changing"} ${path.join(" › ").replace(/^scenarios/, "plans")}`;
  return change(
    "edit",
    { name, edit: { kind, plan, path, values } },
    () => seen !== undefined && valueNow() === seen,
  ).then(
    () => true,
    (fault) => {
      const typed =
        ["SET", "LIST", "RENAME"].includes(kind) && values.join("") ? `“${values.join(", ")}” was not saved. ` : "";
      update({ refused: { key: keyOf(path), text: typed + messageOf(fault) } });
      return false;
    },
  );
}

/** @param {"undo" | "redo"} way */
export function turn(way) {
  if (!state.model) return;
  saveTyping();
  change(way, {}).catch(complain);
}

/** Reads again whatever has changed in the folder. */
export const catchUp = () =>
  inTurn(async () => {
    const { file } = state;
    const { stamp } = await ask("stamp", { file });
    if (stamp === state.stamp || file !== state.file) return;
    if (file) return read();
    await loadFolder();
    update({ stamp });
  });

export function watch() {
  const note = (/** @type {string} */ outage) => outage !== state.outage && update({ outage });
  const look = () =>
    catchUp()
      .then(
        () => note(""),
        (fault) => note(messageOf(fault)),
      )
      .then(() => setTimeout(() => state.hasQuit || look(), WATCH));
  look();
}
