// Copies files and whole folders into the study's folder.

import { destination, isLitter, numbered } from "../logic/files.js";
import { messageOf, upload } from "./api.js";
import { startFrom } from "./jobs.js";
import { catchUp, loadFolder } from "./model.js";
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
  if (fates.ALREADY_THERE.length) tell(`Already there: ${listed(fates.ALREADY_THERE)}.`);
  if (fates.DIFFERS.length) {
    const taken = state.folder?.files ?? [];
    const others = offered.filter((_, i) => fates.DIFFERS.includes(targets[i]));
    const run = () => receive(others.map(({ name, file }) => ({ file, name: numbered(name, taken) }))).catch(complain);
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
