// A page of the model's forms, beside the view that shows what they do.

import { html, useEffect, useState } from "../ui.js";
import { Folding } from "../forms/groups.js";
import { HelpBar } from "../forms/marks.js";
import { fieldAt, idOf, sentence } from "../logic/fields.js";
import { pageFields } from "../logic/layout.js";
import { go } from "../state/route.js";
import { state, titleOf, update } from "../state/store.js";
import { Checks, Problem } from "../views/checks.js";
import { CycleView } from "../views/cycle.js";
import { MapView } from "../views/map.js";
import { Projection } from "../views/projection.js";
import { Plans } from "./plans.js";

/** @param {{model: ModelView}} props */
function Forms({ model }) {
  const [alone, setAlone] = useState(false);
  // Plans that differ in their years or their threshold cannot be compared, so that takes a second thought.
  const isShared = state.page === "study" && model.plan !== "" && !alone;
  useEffect(() => {
    const sought = state.sought && document.getElementById(idOf(state.sought));
    sought?.scrollIntoView({ block: "center" });
    sought?.focus();
    if (sought) update({ sought: undefined });
  });
  return html`${
      isShared &&
      html`<div class="note">
        Plans can be compared only over the same years and at the same threshold, so these settings belong in the model.
        <p>
          <button class="main" onClick=${() => go({ plan: "" })}>Edit the model</button>
          <button onClick=${() => setAlone(true)}>Change this plan alone</button>
        </p>
      </div>`
    }
    ${state.page === "plans" && html`<${Plans} model=${model} />`}
    <fieldset disabled=${isShared}>
      <${Folding} fields=${pageFields(model.fields, state.page)} name=${state.page} />
    </fieldset>`;
}

/** @param {{model: ModelView}} props */
export function ModelPage({ model }) {
  const hasMap =
    ["layers", "patches"].some((key) => fieldAt(model.fields, ["landscape", key])?.value.given) ||
    Number(state.found?.patches?.length) > 1;
  const view =
    state.page === "cycle"
      ? CycleView
      : hasMap && ["habitat", "dispersal", "management"].includes(state.page)
        ? MapView
        : Projection;
  return html`<section id="form" aria-label="Settings" class=${model.plan ? "of-plan" : ""}>
      ${
        model.plan &&
        html`<p id="scope">
          <span>Changes here are for the plan <strong>${titleOf(model.plan)}</strong> alone.</span
          ><button onClick=${() => go({ plan: "" })}>Edit the model</button>
        </p>`
      }
      <div class="scroll">
        ${
          model.fault.length
            ? html`<p class="trouble">
                The forms cannot be shown until the file's text is mended, or the last change is undone.
                ${sentence(model.fault[0].message)}
              </p>`
            : html`<${Forms} key=${model.plan} model=${model} />`
        }
      </div>
      <${HelpBar} />
    </section>
    <section id="view" aria-label="What the settings do">
      <${Problem} />
      ${!model.fault.length && html`<${view} />`}
      <${Checks} />
    </section>`;
}
