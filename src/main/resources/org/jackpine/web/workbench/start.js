// The first screen: a file of the folder, a template, or a map or model that is dropped in.

import { button, byId, element } from "../shared/dom.js";
import { ask, complain, upload } from "./api.js";
import { changes, opened } from "./file.js";
import { runJob } from "./jobs.js";

/** @param {string} name */
function goTo(name) {
  location.hash = encodeURIComponent(name);
  location.reload();
}

/** @param {Record<string, string>} form */
async function create(form) {
  byId("starting").textContent = "Working…";
  const job = await runJob(form);
  byId("starting").textContent = "";
  if (job.state !== "done") throw new Error(job.output);
  sessionStorage.setItem("said", job.warnings.map((text) => `warning: ${text}`).join("\n"));
  goTo("scenario.yaml");
}

/** @param {string} name */
async function beginWith(name) {
  if (/\.(mp|xml)$/i.test(name)) return create({ job: "import", file: name });
  if (!/\.ya?ml$/i.test(name)) await ask("begin", { file: "scenario.yaml", text: name });
  goTo(/\.ya?ml$/i.test(name) ? name : "scenario.yaml");
}

/** @param {string} name */
const isStart = (name) => /\.(ya?ml|mp|xml|tiff?|asc)$/i.test(name) && !/\.aux\.xml$/i.test(name);

/**
 * Copies files into the folder, and starts from one of them if no file is open.
 * @param {File[]} files
 */
export async function receive(files) {
  for (const file of files) await upload(file.name, file);
  opened.files = (await ask("folder")).files;
  const first = files.map((file) => file.name).find(isStart);
  if (opened.file) changes.dispatchEvent(new Event("file"));
  else if (first) await beginWith(first);
  else complain("The files are in the folder. To begin, add a raster, a RAMAS model or a Vortex project.");
}

/** @param {{files: string[], templates: {name: string, description: string, folder: string}[]}} folder */
export function showStart({ files, templates }) {
  byId("start").hidden = false;
  byId("present").hidden = !files.some(isStart);
  files
    .filter(isStart)
    .forEach((name) => button(byId("present").lastElementChild, name, () => beginWith(name).catch(complain)));
  for (const { name, description, folder } of templates) {
    const card = button(byId(folder.startsWith("published") ? "published" : "templates"), null, () =>
      create({ job: "init", template: name }).catch(complain),
    );
    element("strong", card, name.replaceAll("-", " "));
    element("span", card, description.replace("Published: ", ""));
    card.name = name;
  }
}
