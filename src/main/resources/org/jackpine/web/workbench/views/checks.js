// What the engine finds wrong with the model, and what it warns of.

import { html } from "../ui.js";
import { cures, fieldAt, fieldAtPlace, sentence } from "../logic/fields.js";
import { edit } from "../state/model.js";
import { go, seek } from "../state/route.js";
import { remember, shownPlan, state, titleOf } from "../state/store.js";

/** The plan that a view is of, for its heading. */
export const ofPlan = () => shownPlan() && html`<span class="soft"> · ${titleOf(shownPlan())}</span>`;

/** @param {{message: string}} props */
const Cures = ({ message }) =>
  html`${cures(state.model?.fields ?? [], message).map(
    ({ path, label, value }) =>
      html`<button name=${"cure " + path[1]} onClick=${() => edit("SET", path, [value])}>
        Set “${label}” to ${value === "true" ? "yes" : value}
      </button>`,
  )}`;

/** Why the plan on the screen cannot run, with the way to the cause. */
export function Problem() {
  const fault = state.model?.fault[0] ?? state.found?.fault;
  if (!fault) return null;
  const { faulty, model } = state;
  const mayBeThePlans = !model?.plan && Boolean(model?.plans[0]?.differences.length);
  return html`<p id="problem" class="problem" role="alert">
    <span
      ><strong>${model?.plan || mayBeThePlans ? `“${titleOf(shownPlan())}”` : "The model"} cannot run yet.</strong>
      ${faulty?.text ?? fault.message}</span
    ><${Cures} message=${fault.message} />
    ${
      faulty
        ? html`<button onClick=${() => seek(faulty.path)}>Show me</button>`
        : mayBeThePlans
          ? html`<button onClick=${() => go({ plan: shownPlan() })}>Edit that plan</button>`
          : html`<button onClick=${() => remember("pane", true)}>Show the file</button>`
    }
  </p>`;
}

/** @param {{text: string}} props */
function Warning({ text }) {
  const line = text.match(/^[^:"]*\.ya?ml:\d+(?=: )/i)?.[0];
  const field = line ? fieldAtPlace(state.model?.fields ?? [], line + ":0") : undefined;
  const meant = text.match(/ \(if this is meant, list (\S+) under "accept"\)/);
  const accepted = fieldAt(state.model?.fields ?? [], ["accept"])?.value.texts ?? [];
  return html`<li>
    <span>${sentence(text.replace(meant?.[0] ?? "", ""))}</span
    ><${Cures}
      message=${text}
    />${meant && html`<button title="Stops showing this kind of warning. Study lists those that are accepted." onClick=${() => edit("LIST", ["accept"], [...accepted, meant[1]])}>It is meant</button>`}${field && html`<button onClick=${() => seek(field.path)}>Show me</button>`}
  </li>`;
}

export function Checks() {
  const { others = [], warnings = [] } = state.found ?? {};
  return html`<ul id="warnings" aria-label="Warnings" aria-busy=${!state.isChecked}>
    ${others.map(
      ({ plan, message }) =>
        html`<li class="problem" key=${plan}>
          <span><strong>“${titleOf(plan)}” cannot run.</strong> ${sentence(message)}</span>
          <button onClick=${() => go({ plan })}>Edit that plan</button>
        </li>`,
    )}
    ${warnings.map((text) => html`<${Warning} key=${text} text=${text} />`)}
  </ul>`;
}
