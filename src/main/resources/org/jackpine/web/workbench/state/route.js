// The address says which file, page and plan are shown, so a reload and the Back button keep the place.

import { pageOf } from "../logic/layout.js";
import { loadFolder, saved, show } from "./model.js";
import { complain, state, update } from "./store.js";

/** @param {{file?: string, page?: string, plan?: string}} place what is left out stays as it is, within one file */
export function addressOf({ file = state.file, page, plan }) {
  const same = file === state.file;
  return file
    ? "#" +
        new URLSearchParams({
          file,
          page: page ?? (same ? state.page : ""),
          plan: plan ?? (same ? (state.model?.plan ?? "") : ""),
        })
    : "#home";
}

/** @param {{file?: string, page?: string, plan?: string}} place */
export function go(place) {
  location.hash = addressOf(place);
}

/**
 * Turns to a field's page, and puts the cursor in it.
 * @param {string[]} path
 */
export function seek(path) {
  go({ page: pageOf(path) });
  update({ sought: path });
}

async function follow() {
  const address = new URLSearchParams(location.hash.slice(1));
  const [file, page, plan] = ["file", "page", "plan"].map((name) => address.get(name) ?? "");
  const staysInView = file === state.file && (page === state.page || !page);
  if (
    !staysInView &&
    document.activeElement instanceof HTMLElement &&
    document.activeElement.matches("input, textarea")
  )
    document.activeElement.blur();
  if (file !== state.file) {
    await saved();
    const notices = state.notices.filter((notice) => notice.kind === "lasting" && !state.file);
    update({
      file,
      model: undefined,
      found: undefined,
      faulty: undefined,
      stamp: "",
      isChecked: false,
      arrivals: [],
      notices,
    });
  }
  const notices = state.notices.filter((notice) => staysInView || notice.kind !== "fault");
  update({ page: page || state.page, help: undefined, refused: undefined, notices });
  if (!file || plan === state.model?.plan) return;
  await show(plan);
  const mapped = state.model?.fields
    .find((field) => field.path[0] === "landscape")
    ?.children.some((field) => field.value.given && ["layers", "patches"].includes(field.path[1]));
  if (!page) update({ page: mapped ? "habitat" : "cycle" });
}

/** A folder with just one model opens on it. */
export async function begin() {
  await loadFolder();
  const models = state.folder?.starts.filter((start) => start.kind === "MODEL") ?? [];
  const first = state.folder?.settings.opened || (models.length === 1 ? models[0].file : "");
  if (!location.hash) history.replaceState(null, "", addressOf({ file: first }));
  window.addEventListener("hashchange", () => follow().catch(complain));
  await follow().catch(complain);
}
