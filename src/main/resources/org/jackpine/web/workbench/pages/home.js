// Home: the folder's models, the files that a study can start from, and the examples.

import { html, useEffect, useRef } from "../ui.js";
import { makeModel, startFrom } from "../state/jobs.js";
import { complain, state, update } from "../state/store.js";
import { chosenFiles, receive } from "../state/uploads.js";

/** @type {Record<string, string>} */
const ACTIONS = {
  RAMAS: "Import this RAMAS model",
  VORTEX: "Import this Vortex project",
  RASTER: "Start a model on this map",
  PATCHES: "Start a model on these patches",
};

/** @param {{label: string, folders?: boolean}} props */
export function Upload({ label, folders }) {
  function send(/** @type {Gesture} */ { currentTarget }) {
    const files = chosenFiles(currentTarget.files ?? []);
    currentTarget.value = "";
    receive(files).catch(complain);
  }
  return html`<label class="upload"
    >${label}<input
      type="file"
      class="unseen"
      name=${folders ? "folder" : "files"}
      multiple
      webkitdirectory=${folders}
      onChange=${send}
  /></label>`;
}

/** @param {{name: string, title: string, text: string, press: () => Promise<unknown>}} props */
const Card = ({ name, title, text, press }) =>
  html`<button
    name=${name}
    disabled=${state.job?.state === "running" && ["init", "import"].includes(state.job.form.job)}
    onClick=${() => press().catch(complain)}
  >
    <strong>${title}</strong><span>${text}</span>
  </button>`;

/** @param {Start} start */
const startCard = (start) =>
  html`<${Card}
    key=${start.file}
    name=${start.file}
    title=${start.title || start.file}
    text=${ACTIONS[start.kind] ?? start.file}
    press=${() => startFrom(start)}
  />`;

/** @param {Folder["templates"][number]} template */
const exampleCard = ({ name, description }) =>
  html`<${Card}
    name=${name}
    title=${name[0].toUpperCase() + name.slice(1).replaceAll("-", " ")}
    text=${description.replace(/^Published: (.)/, (_, first) => first.toUpperCase())}
    press=${() => makeModel({ job: "init", template: name })}
  />`;

/** @param {{title: string, cards: View[]}} props */
const Shelf = ({ title, cards }) =>
  cards.length
    ? html`<h2>${title}</h2>
        <div class="cards">${cards}</div>`
    : null;

/** @param {{folder: Folder}} props */
export function Home({ folder: { path, starts, templates, isCut } }) {
  const isPublished = (/** @type {{folder: string}} */ template) => template.folder.startsWith("published");
  const blank = html`<${Card}
    name="blank"
    title="A new model"
    text="One population, with placeholder rates"
    press=${() => startFrom({ file: "", kind: "", title: "" })}
  />`;
  return html`<main id="start">
    <p class="about">Your models, data and results are kept in the folder <code id="path">${path}</code>.</p>
    <${Shelf} title="Your models" cards=${starts.filter((start) => start.kind === "MODEL").map(startCard)} />
    ${isCut && html`<p class="note">This folder holds too many files to list them all. Open a smaller one.</p>`}
    <h2>Bring your own files</h2>
    <div id="drop">
      <strong>Drop files or a folder here</strong>
      <span
        >A habitat raster, a table of patches, a RAMAS model or a Vortex project, with any side files and field
        data.</span
      >
      <p><${Upload} label="Choose files" /><${Upload} label="Choose a folder" folders /></p>
    </div>
    <${Shelf}
      title="Start from a file in this folder"
      cards=${starts.filter((start) => start.kind !== "MODEL").map(startCard)}
    />
    <${Shelf}
      title="Start from an example"
      cards=${[blank, ...templates.filter((each) => !isPublished(each)).map(exampleCard)]}
    />
    <${Shelf} title="Start from a published model" cards=${templates.filter(isPublished).map(exampleCard)} />
  </main>`;
}

/** The choice among the models that have just been added. */
export function Arrivals() {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useEffect(() => dialog.current?.showModal(), []);
  return html`<dialog ref=${dialog} id="arrivals" onclose=${() => update({ arrivals: [] })}>
    <h2>Which do you want to open?</h2>
    <div class="cards">${state.arrivals.map(startCard)}</div>
    <p><button onClick=${() => dialog.current?.close()}>None for now</button> They stay on Home.</p>
  </dialog>`;
}
