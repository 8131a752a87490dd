// Copies files and whole folders into the study's folder.

import { everyField } from "../logic/fields.js";
import { destination, isLitter, numbered, pathFrom, stemOf } from "../logic/files.js";
import { messageOf, upload } from "./api.js";
import { startFrom } from "./jobs.js";
import { catchUp, edit, loadFolder } from "./model.js";
import { complain, state, tell, update } from "./store.js";

/** @typedef {{name: string, file: File}} Offered */

const MOST_BYTES = 500 * 2 ** 20;
const MOST_NAMED = 6;

/**
 * A folder's reader gives its entries a batch at a time.
 * @param {FileSystemEntry} entry
 * @returns {Promise<Offered[]>}
 */
async function filesIn(entry) {
  const name = entry.fullPath.slice(1);
  try {
    if (entry.isFile)
      return [
        {
          name,
          file: await new Promise((resolve, reject) =>
            /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
          ),
        },
      ];
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const found = [];
    for (;;) {
      /** @type {FileSystemEntry[]} */
      const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      if (!batch.length) return found;
      found.push(...(await Promise.all(batch.map(filesIn))).flat());
    }
  } catch {
    tell(`${name} could not be read, and was left out.`, "fault");
    return [];
  }
}

/** @param {Iterable<File>} files */
export const chosenFiles = (files) => [...files].map((file) => ({ name: file.webkitRelativePath || file.name, file }));

/** @param {DataTransfer} dropped */
export async function droppedFiles(dropped) {
  const entries = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length ? (await Promise.all(entries.map(filesIn))).flat() : chosenFiles(dropped.files);
}

/** @param {string[]} names */
const listed = (names) =>
  names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "");

/**
 * Adds files under new names, and offers to make the model use them. A map's side files take the same name as the map.
 * @param {(Offered & {target: string})[]} others with the place that each found taken
 */
async function keepBoth(others) {
  const taken = state.folder?.files ?? [];
  await receive(others.map(({ name, file }) => ({ file, name: numbered(name, taken) })));
  const fresh = new Map(
    others
      .map(({ target }) => [target, numbered(target, taken)])
      .filter(([, file]) => state.folder?.files.includes(file))
      .map(([old, file]) => [pathFrom(state.file, old), pathFrom(state.file, file)]),
  );
  const users = everyField(state.model?.fields ?? []).filter(
    ({ control, value }) => control.of === "FILE" && value.texts.some((text) => fresh.has(text)),
  );
  function run() {
    for (const { path, control, value } of users)
      edit(
        control.kind === "LIST" ? "LIST" : "SET",
        path,
        value.texts.map((text) => fresh.get(text) ?? text),
        value.origin === "PLAN" ? undefined : "",
      );
  }
  if (users.length) tell("The model still uses the older file.", "fault", { label: "Use the new one", run });
}

/**
 * One file's failure does not stop the rest. Afterwards the page offers whatever a study can start from.
 * @param {Offered[]} all
 */
export async function receive(all) {
  const offered = all.filter(({ name }) => !isLitter(name));
  const names = offered.map(({ name }) => name);
  const size = offered.reduce((sum, { file }) => sum + file.size, 0);
  /** @type {Record<string, string[]>} */
  const fates = { ADDED: [], ALREADY_THERE: [], DIFFERS: [] };
  let sent = 0;
  update({ notices: [] });
  const targets = names.map((name) => destination(name, state.file, state.folder?.files ?? [], names));
  for (const [i, { name, file }] of offered.entries()) {
    const target = targets[i];
    const progress = (/** @type {number} */ bytes) => update({ upload: { name, sent: sent + bytes, size } });
    try {
      if (file.size > MOST_BYTES) throw new Error("It is larger than 500 MB, so copy it into the folder yourself.");
      progress(0);
      fates[await upload(target, file, progress)].push(target);
    } catch (fault) {
      tell(`${name} was not added. ${messageOf(fault)}`, "fault");
    }
    sent += file.size;
  }
  await Promise.all([loadFolder(), catchUp()]).finally(() => update({ upload: undefined }));
  if (fates.ADDED.length) tell(`Added: ${listed(fates.ADDED)}.`);
  const raster = state.file ? undefined : fates.ALREADY_THERE.find((file) => /\.(tiff?|asc)$/i.test(file));
  if (fates.ALREADY_THERE.length)
    tell(
      `Already there: ${listed(fates.ALREADY_THERE)}.`,
      "remark",
      raster
        ? {
            label: "Start another model on it",
            run: () => startFrom({ file: raster, kind: "RASTER", title: "" }).catch(complain),
          }
        : undefined,
    );
  if (fates.DIFFERS.length) {
    const stems = fates.DIFFERS.map(stemOf);
    const others = offered
      .map(({ file }, i) => ({ file, name: names[i], target: targets[i] }))
      .filter(({ target }) => stems.includes(stemOf(target)));
    const run = () => keepBoth(others).catch(complain);
    tell(`Not added, because a different file has that name: ${listed(fates.DIFFERS)}.`, "fault", {
      label: "Keep both",
      run,
    });
  }
  const starts =
    state.folder?.starts.filter(({ file }) => [...fates.ADDED, ...fates.ALREADY_THERE].includes(file)) ?? [];
  const models = starts.filter(({ kind }) => !["RASTER", "PATCHES"].includes(kind));
  const choices = models.length || state.file ? models : starts;
  if (choices.length === 1 && !state.file && !fates.DIFFERS.length) await startFrom(choices[0]);
  else update({ arrivals: choices });
}
