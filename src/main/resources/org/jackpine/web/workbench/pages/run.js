// The questions that jobs answer, each with its form, beside the last answer.

import { html } from "../ui.js";
import { JobFormView } from "../forms/job.js";
import { HelpBar } from "../forms/marks.js";
import { sentence } from "../logic/fields.js";
import { cancelJob } from "../state/jobs.js";
import { recall, remember, state } from "../state/store.js";
import { Problem } from "../views/checks.js";
import { ResultView, ownResults, pageOfJob } from "../views/result.js";

/** @param {{job: JobStatus}} props */
const Status = ({ job }) =>
  job.state === "running"
    ? html`<p id="status" role="status">
        <progress /> <span>Running… ${job.progress}</span> <button id="cancel" onClick=${cancelJob}>Cancel</button>
      </p>`
    : html`<p id="status" class=${job.state === "failed" ? "problem" : ""} role="status">
        ${job.state === "failed" ? `It could not be done. ${sentence(job.output.trim())}` : "Cancelled."}
      </p>`;

export function JobsPage() {
  const offers = state.folder?.offers.filter((offer) => pageOfJob(offer.job) === state.page) ?? [];
  const chosen = recall(`job ${state.page}`, state.page === "data" ? "fit" : "run");
  const last = ownResults().find((result) => result.job === chosen);
  const { job } = state;
  const isOurs = job?.form.job === chosen && job.form.file === state.file;
  const unfinished = job && (job.state === "running" || (isOurs && job.state !== "done")) ? job : undefined;
  return html`<section id="form" aria-label="Jobs">
      <div class="scroll">
        ${offers
          .toSorted((a, b) => Number(b.job === "fit") - Number(a.job === "fit"))
          .map(
            (offer) =>
              html`<section class="question" key=${offer.job}>
                <h3>
                  <button
                    name=${"job " + offer.job}
                    aria-expanded=${offer.job === chosen}
                    onClick=${() => remember(`job ${state.page}`, offer.job)}
                  >
                    ${offer.question}
                  </button>
                </h3>
                ${offer.job === chosen && html`<${JobFormView} offer=${offer} last=${last} />`}
              </section>`,
          )}
      </div>
      <${HelpBar} />
    </section>
    <section id="view" aria-label="The answer">
      ${!["fit", "weather"].includes(chosen) && html`<${Problem} />`}
      ${unfinished && html`<${Status} job=${unfinished} />`}
      ${last && !(unfinished && isOurs) && html`<${ResultView} key=${last.name} result=${last} />`}
      ${!last && !unfinished && html`<p class="empty">The answer will appear here, and stay under Results.</p>`}
    </section>`;
}
