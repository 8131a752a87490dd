// The controls of single values and lists, and the row that holds one.

import { html } from "../ui.js";

import { idOf, keyOf, splitList } from "../logic/fields.js";
import { pastedPath } from "../logic/files.js";
import { edit } from "../state/model.js";
import { state } from "../state/store.js";

import { Menu, TextBox, Tool, asOptions } from "./inputs.js";
import { Definitions, Origin, Trouble, Unfollowed, choicesFor, explain, isFaulty } from "./marks.js";
import { TableTool } from "./table.js";

/** @param {Field} field */
const marks = (field) => ({
  id: idOf(field.path),
  name: keyOf(field.path),
  "aria-label": field.about.label,
  "aria-invalid": isFaulty(field.path),
  "aria-describedby": "help",
  class: field.value.origin,
  onFocus: () => explain(field),
});

/** @param {Field} field */
const hintOf = (field) => (field.about.required ? "needed" : field.about.usual);

/**
 * What was typed for some kind of value, as it is to be saved.
 * @param {string} kind
 * @param {string} text
 */
export const typed = (kind, text) => (kind === "FILE" ? pastedPath(text, state.folder?.path ?? "", state.file) : text);

/**
 * Names from a known list, each of which can be taken out again.
 * @param {{field: Field}} props
 */
function Chips({ field }) {
  const { texts } = field.value;
  const choices = choicesFor(field).filter((choice) => !texts.includes(choice));
  const list = (/** @type {string[]} */ items) => edit("LIST", field.path, items);
  const isClosed = ["STAGE", "OPTION", "TEXT"].includes(field.control.of);
  const hint = texts.length ? "add…" : hintOf(field);
  return html`<div class="chips">
    ${texts.map((text, i) => html`<span key=${text}>${text} ${field.control.of === "FILE" && html`<${TableTool} field=${field} file=${text} path=${texts.length > 1 ? [...field.path, String(i)] : field.path} />`}<${Tool} sign="×" label=${`Take out ${text}`} press=${() => list(texts.toSpliced(i, 1))} /></span>`)}
    ${
      isClosed
        ? html`<${Menu}
            ...${marks(field)}
            key=${texts.join()}
            class="unset"
            value=""
            options=${[{ value: "", label: hint }, ...asOptions(choices)]}
            pick=${(/** @type {string} */ text) => list([...texts, text])}
          />`
        : html`<${TextBox}
            ...${marks(field)}
            value=""
            placeholder=${hint}
            choices=${choices}
            save=${(/** @type {string} */ text) => list([...texts, ...(choices.includes(text) ? [text] : splitList(typed(field.control.of, text)))])}
          />`
    }
  </div>`;
}

/** @param {{field: Field}} props */
function List({ field }) {
  if (choicesFor(field).length || ["FILE", "PATCH"].includes(field.control.of))
    return html`<${Chips} field=${field} />`;
  const isProse = field.path[0] === "note";
  const value = field.value.texts.join(isProse ? "\n" : ", ");
  return html`<${TextBox}
    ...${marks(field)}
    value=${value}
    lines
    placeholder=${hintOf(field)}
    save=${(/** @type {string} */ text) => edit("LIST", field.path, isProse ? text.split("\n") : splitList(text))}
  />`;
}

/**
 * The control alone. A small one goes without its unit.
 * @param {{field: Field, small?: boolean}} props
 */
export function Control({ field, small }) {
  const [value = ""] = field.value.texts;
  const set = (/** @type {string} */ text) => edit("SET", field.path, [typed(field.control.of, text)]);
  if (field.control.kind === "LIST") return html`<${List} field=${field} />`;
  if (field.control.kind === "STRAY")
    return html`<span class="stray"
      ><code>${value}</code
      ><${Tool} sign="×" label=${`Remove ${field.about.label}`} press=${() => edit("REMOVE", field.path)}
    /></span>`;
  if (field.control.kind === "CHOICE") {
    const words = (/** @type {string} */ word) => (word === "true" ? "yes" : word === "false" ? "no" : word);
    const options = field.control.choices.map((choice) => ({ value: choice, label: words(choice) }));
    const usual = field.control.choices.includes(field.about.usual) ? field.about.usual : "";
    const unset =
      value || usual ? [] : [{ value: "", label: field.about.required ? "choose…" : words(field.about.usual) }];
    return html`<${Menu}
      ...${marks(field)}
      class=${value ? field.value.origin : "unset"}
      value=${value || usual}
      options=${[...unset, ...options]}
      pick=${set}
    />`;
  }
  const choices = choicesFor(field);
  const unit = small ? "" : field.control.of === "LENGTH" && !value ? "m or km" : field.about.unit;
  const lines = field.control.of !== "FILE" && !choices.length;
  return html`<span class="box">
    <${TextBox}
      ...${marks(field)}
      value=${value}
      lines=${lines}
      placeholder=${hintOf(field)}
      choices=${choices}
      save=${set}
    />
    ${unit && html`<small>${unit}</small>`}${field.control.of === "FILE" && html`<${TableTool} field=${field} file=${value} />`}
  </span>`;
}

/**
 * A label, a control, and where its value came from.
 * @param {{field: Field}} props
 */
export function Row({ field }) {
  return html`<div class="row">
    <label for=${idOf(field.path)} title=${field.about.help.replaceAll("`", "")}>${field.about.label}</label>
    <div>
      <${Control} field=${field} />
      ${field.control.otherWay && html`<button type="button" class="link" name=${keyOf(field.path) + " spread"} onClick=${() => edit("SPREAD", field.path)}>Give it ${field.control.otherWay}</button>`}
      ${/^[\p{L}\d_]+$/u.test(field.value.texts.join()) && field.control.of === "FORMULA" && html`<${Definitions} formulas=${field.value.texts} />`}<${Unfollowed}
        field=${field}
      />
    </div>
    <${Origin} field=${field} />
    <${Trouble} path=${field.path} />
  </div>`;
}

/**
 * A few numbers side by side, such as a mean and an SD.
 * @param {{field: Field}} props
 */
export function Parts({ field }) {
  return html`${field.children.map((part) => html`<${Row} key=${keyOf(part.path)} field=${part} />`)}<${Trouble}
      path=${field.path}
    />`;
}

/**
 * The kind of a distribution, with its numbers.
 * @param {{field: Field}} props
 */
export function Family({ field }) {
  const [value = ""] = field.value.texts;
  const id = keyOf(field.path) + "/distribution";
  return html`<div class="row">
      <label for=${id}>${field.about.label}</label>
      <div>
        <${Menu}
          id=${id}
          name=${id}
          class=${value ? "" : "unset"}
          value=${value}
          onFocus=${() => explain(field)}
          options=${[...(value ? [] : [{ value: "", label: "choose…" }]), ...asOptions(field.control.choices)]}
          pick=${(/** @type {string} */ family) => edit("FAMILY", field.path, [family])}
        />
      </div>
    </div>
    ${field.children.map((numbers) => (numbers.control.kind === "PARTS" ? html`<${Parts} field=${numbers} />` : html`<${Row} field=${numbers} />`))}`;
}
