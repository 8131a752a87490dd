// The results that the folder holds for the open model.

import { html } from "../ui.js";
import { asked } from "../logic/jobs.js";
import { recall, remember, state, titleOf } from "../state/store.js";
import { ResultView, headingOf, ownResults, timeOf } from "../views/result.js";

/** @param {{result: Result}} props */
function Asked({ result }) {
  const offer = state.folder?.offers.find(({ job }) => job === result.job);
  return offer ? html`<span>${asked(offer, result.form, titleOf)}</span>` : null;
}

export function ResultsPage() {
  const own = ownResults();
  const others = state.results.filter((result) => !own.includes(result));
  const key = `result ${state.file}`;
  const shown = state.results.find((result) => result.name === recall(key, "")) ?? own[0];
  const item = (/** @type {Result} */ result) =>
    html`<button
      key=${result.name}
      class="result"
      name=${"result " + result.name}
      aria-current=${result === shown}
      onClick=${() => remember(key, result.name)}
    >
      <strong>${headingOf(result)}</strong><${Asked} result=${result} />
      <span class="soft">${result.name} · ${timeOf(result)}${result.input !== state.file && ` · ${result.input}`}</span>
      ${result.changed.length > 0 && html`<span class="badge">out of date</span>`}
    </button>`;
  return html`<section id="form" aria-label="Past jobs">
      <div class="scroll">
        <section class="group top">
          <header><h3>Results</h3></header>
          <p class="about">
            Every job keeps its results in the folder <code>results</code>, and none replaces another's.
          </p>
          ${own.map(item)}
        </section>
        ${
          others.length > 0 &&
          html`<section class="group top">
            <header><h3>Of other models</h3></header>
            ${others.map(item)}
          </section>`
        }
      </div>
    </section>
    <section id="view" aria-label="The results">
      ${shown ? html`<${ResultView} key=${shown.name} result=${shown} />` : html`<p class="empty">There are none for this model yet. Ask a question under Run.</p>`}
    </section>`;
}
