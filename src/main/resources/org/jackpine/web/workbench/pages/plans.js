// The plans, each with what it changes.

import { html, useState } from "../ui.js";
import { Tools } from "../forms/entries.js";
import { Adder, TextBox, Tool } from "../forms/inputs.js";
import { Trouble } from "../forms/marks.js";
import { keyOf, sentence } from "../logic/fields.js";
import { edit } from "../state/model.js";
import { go } from "../state/route.js";
import { state } from "../state/store.js";

const MOST_LISTED = 6;

/** @param {{plan: PlanSummary}} props */
function Differences({ plan }) {
  const [isOpen, setOpen] = useState(false);
  const { differences } = plan;
  return html`<ul class="differences">
    ${!differences.length && html`<li class="soft">It is the model as it stands.</li>`}
    ${differences.slice(0, isOpen ? undefined : MOST_LISTED).map(
      (change) =>
        html`<li key=${keyOf(change.path)}>
          <span
            >${change.label}:
            <strong>${change.plan || "taken out"}</strong
            >${change.model && change.plan && html`<span class="soft"> ${change.model === change.plan ? "even if the model's value changes" : `in place of ${change.model}`}</span>`}</span
          >
          <${Tool}
            sign="↺"
            label=${`Follow the model in ${change.label}`}
            press=${() => edit("RESET", change.path, [], plan.name)}
          />
        </li>`,
    )}
    ${!isOpen && differences.length > MOST_LISTED && html`<li><button class="link" onClick=${() => setOpen(true)}>All ${differences.length} changes</button></li>`}
  </ul>`;
}

/** @param {{plan: PlanSummary, place: number, count: number}} props */
function Plan({ plan, place, count }) {
  const path = ["scenarios", plan.name];
  const label = plan.title || plan.name;
  const [isOpen, setOpen] = useState(false);
  const isEdited = state.model?.plan === plan.name;
  const fault = state.found?.others.find((other) => other.plan === plan.name);
  const caption = (/** @type {string} */ key) => ({
    name: keyOf([...path, key]),
    save: (/** @type {string} */ text) => edit("SET", [...path, key], [text]),
  });
  return html`<div class=${isEdited ? "entry card plan edited" : "entry card plan"}>
    <div class="head">
      <button
        class="tool"
        name=${keyOf(path) + " open"}
        aria-expanded=${isOpen}
        aria-label=${`Details of ${label}`}
        title="Details"
        onClick=${() => setOpen(!isOpen)}
      >
        ${isOpen ? "▾" : "▸"}
      </button>
      <${TextBox}
        class="name"
        value=${plan.title}
        placeholder=${plan.name}
        aria-label=${`Title of ${label}`}
        ...${caption("title")}
      />
      ${place === 0 && html`<small class="soft">baseline</small>`}
      <button name=${keyOf(path) + " edit"} disabled=${isEdited} onClick=${() => go({ plan: plan.name })}>
        ${isEdited ? "Editing" : "Edit"}
      </button>
      <${Tools} path=${path} label=${label} place=${place} count=${count} />
    </div>
    ${[path, [...path, "title"], [...path, "description"]].map((each) => html`<${Trouble} path=${each} />`)}
    ${fault && html`<p class="trouble">${sentence(fault.message)}</p>`}
    ${!isOpen && plan.description && html`<p class="about">${plan.description}</p>`}
    <${Differences} plan=${plan} />
    ${
      isOpen &&
      html`<div class="inner">
        <label class="row"
          ><span>Description</span><${TextBox} lines value=${plan.description} ...${caption("description")}
        /></label>
        <label class="row"
          ><span>Name in tables</span
          ><${TextBox}
            name=${keyOf(path) + " name"}
            value=${plan.name}
            save=${(/** @type {string} */ name) => edit("RENAME", path, [name])}
        /></label>
        <${Adder}
          name=${keyOf(path)}
          action="Copy this plan"
          blanks=${[{ label: "title of the copy" }]}
          add=${(/** @type {string[]} */ values) => edit("COPY", path, values)}
        />
      </div>`
    }
  </div>`;
}

/** @param {{model: ModelView}} props */
export const Plans = ({ model: { plans } }) =>
  html`<section class="group top" aria-label="Plans">
    <header><h3>Plans</h3></header>
    <p class="about">
      A plan is the model with some changes, and the others are compared with the first. Press <strong>Edit</strong>,
      and every page then changes that plan alone.
    </p>
    ${plans.map((plan, place) => html`<${Plan} key=${plan.name} plan=${plan} place=${place} count=${plans.length} />`)}
    <${Adder}
      name="scenarios"
      action="Add plan"
      blanks=${[{ label: "title" }]}
      add=${(/** @type {string[]} */ values) => edit("ADD", ["scenarios"], values)}
    />
    <${Trouble} path=${["scenarios"]} />
  </section>`;
