// The form of a job. It keeps what was typed, also through a reload.

import { html, useState } from "../ui.js";
import { isTable } from "../logic/files.js";
import { fieldsInUse, rangeCount, request, withoutRange } from "../logic/jobs.js";
import { messageOf } from "../state/api.js";
import { runJob } from "../state/jobs.js";
import { recall, remember, state, titleOf, update } from "../state/store.js";
import { Menu, Prose, Tool, asOptions } from "./inputs.js";

/** @typedef {{field: JobField, typed: JobForm, put: (form: JobForm) => void}} Props */

/** The fields that the command has no option for. */
const NO_OPTIONS = ["method", "data", "name"];

/** @param {string} job */
const memory = (job) => `form ${state.file} ${job}`;

/**
 * Fills a job's form as it was for some results.
 * @param {Result} result
 */
export const refill = ({ job, form }) => remember(memory(job), { ...form, name: "" });

/** @param {Props} props */
function Ranges({ field, typed, put }) {
  const sliders = state.found?.sliders ?? [];
  const rows = rangeCount(typed);
  function pick(/** @type {number} */ row, /** @type {string} */ name) {
    const slider = sliders.find((each) => each.name === name);
    put({
      ...typed,
      [`vary ${row}`]: name,
      [`from ${row}`]: String(slider?.low ?? ""),
      [`to ${row}`]: String(slider?.high ?? ""),
    });
  }
  const end = (/** @type {string} */ key) =>
    html`<input
      name=${key}
      placeholder=${key.split(" ")[0]}
      aria-label=${key.split(" ")[0]}
      value=${typed[key] ?? ""}
      onInput=${(event) => put({ ...typed, [key]: event.currentTarget.value })}
    />`;
  return html`${[...Array(rows).keys()].map(
    (row) =>
      html`<div class="range">
        <${Menu}
          name=${`vary ${row}`}
          id=${row ? undefined : "job vary"}
          aria-label="Parameter"
          value=${typed[`vary ${row}`] ?? ""}
          pick=${(/** @type {string} */ name) => pick(row, name)}
          options=${[{ value: "", label: sliders.length ? "choose a parameter…" : "add a parameter first" }, ...asOptions(sliders.map((slider) => slider.name))]}
        />
        ${end(`from ${row}`)}<span>to</span>${end(`to ${row}`)}
        ${rows > 1 && html`<${Tool} sign="×" label="Do not vary this" press=${() => put(withoutRange(typed, row))} />`}
      </div>`,
  )}
  ${field.kind === "RANGES" && html`<button type="button" class="link" name="vary +" onClick=${() => put({ "vary 0": "", ...typed, [`vary ${rows}`]: "" })}>Vary another too</button>`}`;
}

/**
 * With none named, every plan is taken, and so is one that is added later.
 * @param {Props} props
 */
function Plans({ field, typed, put }) {
  const all = state.model?.plans.map((plan) => plan.name) ?? [];
  const named = (typed[field.name] ?? "").split("\n").filter((plan) => all.includes(plan));
  const chosen = named.length ? named : all;
  function toggle(/** @type {string} */ plan) {
    const next = all.filter((each) => chosen.includes(each) !== (each === plan));
    put({ ...typed, [field.name]: next.length === all.length ? "" : next.join("\n") });
  }
  return html`${all.map(
    (plan) =>
      html`<label class="tick"
        ><input
          type="checkbox"
          name=${"plan " + plan}
          checked=${chosen.includes(plan)}
          disabled=${chosen.length === 1 && chosen[0] === plan}
          onChange=${() => toggle(plan)}
        />
        ${titleOf(plan)}</label
      >`,
  )}`;
}

/** @param {Props} props */
function JobControl({ field, typed, put }) {
  const { name, kind, choices, usual } = field;
  const value = typed[name] ?? choices[0]?.value ?? "";
  const set = (/** @type {string} */ text) => put({ ...typed, [name]: text });
  const own = { name, id: "job " + name, value };
  const plans =
    state.model?.plans.map((plan, place) => ({ value: place ? plan.name : "", label: titleOf(plan.name) })) ?? [];
  const tables =
    state.folder?.files.filter((file) => isTable(file) && (name === "variants" || !/(^|\/)draws\//.test(file))) ?? [];
  if (kind.startsWith("RANGE")) return html`<${Ranges} field=${field} typed=${typed} put=${put} />`;
  if (kind === "PLANS") return html`<${Plans} field=${field} typed=${typed} put=${put} />`;
  if (kind === "PLAN")
    return html`<${Menu}
      ...${own}
      value=${plans.some((plan) => plan.value === value) ? value : ""}
      options=${plans}
      pick=${set}
    />`;
  if (kind === "CHOICE")
    return html`<${Menu} ...${own} options=${choices} pick=${set} />
      <p class="about"><${Prose} text=${choices.find((choice) => choice.value === value)?.help ?? ""} /></p>`;
  if (kind === "TABLE")
    return html`<${Menu}
      ...${own}
      options=${[{ value: "", label: tables.length ? "choose a file…" : "press Add files first" }, ...asOptions(tables)]}
      pick=${set}
    />`;
  if (kind === "FLAG")
    return html`<input
      type="checkbox"
      ...${own}
      checked=${Boolean(value)}
      onChange=${() => set(value ? "" : "yes")}
    />`;
  const box = { ...own, placeholder: usual, onInput: (/** @type {Gesture} */ event) => set(event.currentTarget.value) };
  return kind === "LINES"
    ? html`<textarea ...${box} rows="2" spellcheck="false" />`
    : html`<input ...${box} autocomplete="off" />`;
}

/** @param {{offer: JobOffer, last?: Result}} props the last results give a form its values after a restart */
export function JobFormView({ offer, last }) {
  const typed = recall(memory(offer.job), /** @type {JobForm} */ ({ ...last?.form, name: "" }));
  const put = (/** @type {JobForm} */ form) => remember(memory(offer.job), form);
  const [isOpen, setOpen] = useState(false);
  const [refusal, setRefusal] = useState("");
  const plans = state.model?.plans.map((plan) => plan.name) ?? [];
  const fields = fieldsInUse(offer, typed).filter((field) => plans.length > 1 || !field.kind.startsWith("PLAN"));
  const folded = fields.filter((field) => field.folded && !(field.name in typed && typed[field.name]));
  function start(/** @type {Gesture} */ event) {
    event.preventDefault();
    setRefusal("");
    runJob({ ...request(offer, typed, plans), job: offer.job, file: state.file }).catch((fault) =>
      setRefusal(messageOf(fault)),
    );
  }
  return html`<form class="job" onSubmit=${start}>
    <p class="about">${offer.help}</p>
    ${fields
      .filter((field) => isOpen || !folded.includes(field))
      .map(
        (field) =>
          html`<div
            class="row"
            key=${field.name}
            onfocusin=${() => (update({ help: { label: field.label, help: field.help + (NO_OPTIONS.includes(field.name) ? "" : `  On the command line, and in reports, it is \`--${field.name}\`.`) } }), field.folded && setOpen(true))}
          >
            <label for=${"job " + field.name} title=${field.help.replaceAll("`", "")}>${field.label}</label>
            <div><${JobControl} field=${field} typed=${typed} put=${put} /></div>
          </div>`,
      )}
    ${refusal && html`<p class="trouble" role="alert">${refusal}</p>`}
    <p class="actions">
      <button class="main" name="start" disabled=${state.job?.state === "running"}>${offer.action}</button>
      ${folded.length > 0 && html`<button type="button" class="link" name="job more" aria-expanded=${isOpen} onClick=${() => setOpen(!isOpen)}>${isOpen ? "Fewer" : "More"} settings</button>`}
    </p>
  </form>`;
}
