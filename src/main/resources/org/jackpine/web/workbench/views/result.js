// One set of results: its report, its files, and whether it still holds.

import { html, useState } from "../ui.js";
import { refill } from "../forms/job.js";
import { ask } from "../state/api.js";
import { addressOf, go } from "../state/route.js";
import { complain, remember, state, update } from "../state/store.js";
import { FitRates } from "./rates.js";

/** @param {string} job */
export const pageOfJob = (job) => (["fit", "compare", "weather"].includes(job) ? "data" : "run");

/** Those of the open model, and those of field data, which belong to no one model. */
export const ownResults = () =>
  state.results.filter((result) => result.input === state.file || ["fit", "weather"].includes(result.job));

/** @param {Result} result */
export const headingOf = ({ job, name }) =>
  job === "fit" ? `The fit “${name}”` : (state.folder?.offers.find((offer) => offer.job === job)?.question ?? job);

/** @param {Result} result */
export const timeOf = (result) =>
  new Date(result.time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {Result} result */
const folderOf = (result) => `results/${encodeURIComponent(result.name)}/`;

/** @param {{result: Result}} props */
function Files({ result }) {
  const canRepeat = result.form.job && ownResults().includes(result);
  function repeat() {
    refill(result);
    remember(`job ${pageOfJob(result.job)}`, result.job);
    go({ page: pageOfJob(result.job) });
  }
  const discard = () =>
    confirm(`Delete the folder results/${result.name}? This cannot be undone.`) &&
    ask("discard", { name: result.name }).then((results) => update({ results }), complain);
  return html`<div id="files">
    <p>
      ${result.files.map((file) => html`<a href=${folderOf(result) + encodeURIComponent(file) + "?download"} download=${file}>${file}</a>`)}
    </p>
    <p class="about">
      <span
        >To repeat this, give this command in
        ${result.form.job ? html`<code>${state.folder?.path}</code>` : "the folder of its input"}. It uses the files as
        they then are, and replaces any results in its folder.</span
      >
    </p>
    <pre id="command">${result.command}</pre>
    <p>
      ${canRepeat && html`<button onClick=${repeat}>Fill the form as it was</button>`}
      ${result.form.job && html`<button name="discard" onClick=${discard}>Delete these results</button>`}
    </p>
  </div>`;
}

/** @param {{result: Result}} props */
export function ResultView({ result }) {
  const hasReport = result.files.includes("report.html");
  const [showsFiles, setShowsFiles] = useState(!hasReport);
  const report = folderOf(result) + "report.html";
  const saved = [state.folder?.name, result.name, new Date(result.time).toLocaleDateString("sv")].join("-");
  const models = result.files.filter((file) => /\.ya?ml$/i.test(file));
  return html`<div id="result" data-name=${result.name}>
    <header>
      <span><strong>${result.name}</strong> <span class="soft">${timeOf(result)}</span></span>
      ${models.map((file) => html`<a class="button main" title=${file} href=${addressOf({ file: `results/${result.name}/${file}` })}>Open its model</a>`)}
      ${hasReport && html`<a class="button" href=${report} target="_blank" rel="noreferrer">Own tab</a><a class="button" href=${report + "?download"} download=${saved + ".html"}>Save report</a>`}
      <a class="button" href=${"archive/" + encodeURIComponent(result.name)} download=${saved + ".zip"}>Save all</a>
      <button name="tables" aria-expanded=${showsFiles} onClick=${() => setShowsFiles(!showsFiles)}>Tables…</button>
    </header>
    ${
      result.changed.length > 0 &&
      html`<p id="stale" class="note" role="status">
        <strong>These results are out of date.</strong> ${result.changed.join(", ")} changed after they were made.
      </p>`
    }
    ${showsFiles && html`<${Files} result=${result} />`}
    ${result.job === "fit" && html`<${FitRates} result=${result} />`}
    ${hasReport ? html`<iframe id="report" title="The report" src=${report} key=${result.time}></iframe>` : html`<pre id="output">${result.output}</pre>`}
  </div>`;
}
