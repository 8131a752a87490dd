// What stands around every page: the bar at the top, the list of pages, and the notices.

import { html, useErrorBoundary } from "../ui.js";
import { Menu, Tool } from "../forms/inputs.js";
import { MODEL_PAGES, WORK_PAGES, pageOf } from "../logic/layout.js";
import { cancelJob } from "../state/jobs.js";
import { turn } from "../state/model.js";
import { quit } from "../state/quit.js";
import { addressOf, go } from "../state/route.js";
import { complain, dismiss, recall, remember, state, update } from "../state/store.js";
import { ExplorePage, movedCount, planToEdit } from "./explore.js";
import { Arrivals, Home, Upload } from "./home.js";
import { ModelPage } from "./model.js";
import { ResultsPage } from "./results.js";
import { JobsPage } from "./run.js";
import { SourcePane } from "./source.js";

/** @param {{model: ModelView}} props */
export const PlanMenu = ({ model }) =>
  html`<label class="editing"
    >Editing
    <${Menu}
      name="plan"
      value=${planToEdit()}
      pick=${(/** @type {string} */ plan) => go({ plan })}
      options=${[{ value: "", label: model.plans.length ? "the model, for every plan" : "the model" }, ...model.plans.map(({ name, title }) => ({ value: name, label: `the plan “${title || name}”` }))]}
    />
  </label>`;

function Bar() {
  const { model, file, folder } = state;
  const showsFile = recall("pane", false);
  return html`<header id="bar">
    <a id="home" href="#home" title="Your models, the examples and imports"><strong>Jackpine</strong> Home</a>
    <span id="where" title=${folder?.path}>${folder?.name}${file && ` / ${file}`}</span>
    ${
      model &&
      html`<${PlanMenu} model=${model} />
        <button
          id="undo"
          disabled=${!model.undo}
          title=${model.undo && `Take back ${model.undo}`}
          onClick=${() => turn("undo")}
        >
          Undo
        </button>
        <button
          id="redo"
          disabled=${!model.redo}
          title=${model.redo && `Make again: ${model.redo}`}
          onClick=${() => turn("redo")}
        >
          Redo
        </button>
        <${Upload} label="Add files" />
        <button id="pane" aria-pressed=${showsFile} onClick=${() => remember("pane", !showsFile)}>
          ${showsFile ? "Hide" : "Show"} the file
        </button>`
    }
    <button id="quit" title="Stop Jackpine. Your files stay as they are." onClick=${() => quit().catch(complain)}>
      Quit
    </button>
  </header>`;
}

/** @param {{page: import("../logic/layout.js").Page}} props */
function PageLink({ page: { id, title } }) {
  const moved = id === "explore" ? movedCount() : 0;
  return html`<a
    href=${addressOf({ page: id, plan: id === "explore" ? undefined : planToEdit() })}
    data-page=${id}
    aria-current=${state.page === id ? "page" : undefined}
  >
    ${title}
    ${state.faulty && pageOf(state.faulty.path) === id && html`<span class="badge fault" title="Something here needs mending">!</span>`}
    ${moved > 0 && html`<span class="badge" title="Sliders that are moved and not kept">${moved}</span>`}
  </a>`;
}

/** @param {{model: ModelView}} props */
function Bench({ model }) {
  const pages = { explore: ExplorePage, data: JobsPage, run: JobsPage, results: ResultsPage };
  const page = Object.entries(pages).find(([id]) => id === state.page)?.[1] ?? ModelPage;
  return html`<main
    id="bench"
    data-page=${state.page}
    data-checked=${state.isChecked}
    data-settled=${String(state.isChecked && !state.sending)}
  >
    <nav aria-label="Pages">
      <h2>Model</h2>
      ${MODEL_PAGES.map((each) => html`<${PageLink} page=${each} />`)}
      <h2>Answers</h2>
      ${WORK_PAGES.map((each) => html`<${PageLink} page=${each} />`)}
    </nav>
    <${page} key=${state.page} model=${model} />
    <${SourcePane} key="source" model=${model} hidden=${!recall("pane", false) && !model.fault.length} />
  </main>`;
}

function Notices() {
  const { notices, upload, job, outage } = state;
  const runsElsewhere =
    job?.state === "running" &&
    !(state.file && ["run", "data"].includes(state.page) && !["init", "import"].includes(job.form.job));
  return html`<div id="notices" aria-live="polite">
    ${outage && html`<p class="fault" role="alert">${outage}</p>`}
    ${upload && html`<p><span>Adding ${upload.name}…</span><progress max=${upload.size} value=${upload.sent} /></p>`}
    ${runsElsewhere && html`<p><span>Working… ${job.progress}</span><button onClick=${cancelJob}>Cancel</button></p>`}
    ${notices.map(
      (notice) =>
        html`<p key=${notice.text} class=${notice.kind}>
          <span>${notice.text}</span
          >${notice.action && html`<button onClick=${() => (dismiss(notice), notice.action?.run())}>${notice.action.label}</button>`}
          <${Tool} sign="×" label="Close this notice" press=${() => dismiss(notice)} />
        </p>`,
    )}
    ${notices.length > 2 && html`<button onClick=${() => update({ notices: [] })}>Close all ${notices.length}</button>`}
  </div>`;
}

export function Frame() {
  const { model, file, folder } = state;
  const [fault] = useErrorBoundary((cause) => reportError(cause));
  if (fault)
    return html`<p class="problem" role="alert">
      <span
        ><strong>This page has met a fault of its own, and cannot go on.</strong> Your edits are in the file.
        (${String(fault)})</span
      ><button onClick=${() => location.reload()}>Reload</button>
    </p>`;
  if (state.hasQuit)
    return html`<main id="start">
      <h2>Jackpine has stopped</h2>
      <p>You can close this tab. Your models and their results are in <code>${folder?.path}</code>.</p>
      <p>To go on with them, start Jackpine as you did this time.</p>
    </main>`;
  document.title = file ? `${file} · Jackpine` : "Jackpine";
  return html`<${Bar} />
    ${file ? model && html`<${Bench} key=${file} model=${model} />` : folder && html`<${Home} folder=${folder} />`}
    ${state.arrivals.length > 0 && html`<${Arrivals} />`}
    <${Notices} />`;
}
