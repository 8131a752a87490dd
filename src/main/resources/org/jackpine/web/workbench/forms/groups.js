// Fields that hold other fields, with those that few people need folded away.

import { html, useRef, useState } from "../ui.js";
import { everyField, gist, idOf, keyOf, lastOf, splitList, startsWith } from "../logic/fields.js";
import { sectionFields } from "../logic/layout.js";
import { edit } from "../state/model.js";
import { state } from "../state/store.js";
import { Entries, Stages } from "./entries.js";
import { Adder, Prose, Tool } from "./inputs.js";
import { Reset, Trouble, Unfollowed, choicesFor } from "./marks.js";
import { Grid, Pairs, Rows } from "./matrix.js";
import { Family, Parts, Row } from "./values.js";

/**
 * Whether something within a field is at fault or has been asked for, so that it must be in view.
 * @param {string[]} path
 */
export const isWanted = (path) =>
  [state.faulty?.path, state.sought].some((wanted) => wanted && startsWith(wanted, path));

/**
 * A field that has once been shown stays, so that emptying it does not make it vanish.
 * @param {{fields: {field: Field, shown: boolean}[], name: string, unfolded?: boolean}} props
 */
export function Folding({ fields, name, unfolded = false }) {
  const [isOpen, setOpen] = useState(unfolded);
  const seen = useRef(new Set());
  const identity = (/** @type {Field} */ field) =>
    keyOf(field.path) + (field.control.kind === "FAMILY" ? " family" : "");
  fields.forEach(({ field, shown }) => shown && field.value.given && seen.current.add(identity(field)));
  const folded = fields.filter(
    ({ field, shown }) =>
      !shown && !(seen.current.has(identity(field)) && !field.about.displaced) && !isWanted(field.path),
  );
  return html`${fields
    .filter((each) => isOpen || !folded.includes(each))
    .map(({ field }) => html`<${AnyField} key=${identity(field)} field=${field} />`)}
  ${
    folded.length > 0 &&
    !unfolded &&
    html`<button
      type="button"
      class="link more"
      name=${name + " more"}
      aria-expanded=${isOpen}
      onClick=${() => setOpen(!isOpen)}
    >
      ${isOpen ? "Fewer settings" : `More: ${[...new Set(folded.map(({ field }) => field.about.label.replace(/ in \S+$/, (tail) => (field.path[0] === "seasons" ? "" : tail))))].join(" · ")}`}
    </button>`
  }`;
}

/** @param {{field: Field, owner: string, unfolded?: boolean}} props */
export const Keys = ({ field, owner, unfolded }) =>
  html`<${Folding} fields=${sectionFields(field, owner)} name=${keyOf(field.path)} unfolded=${unfolded} />`;

/**
 * Several maps of one kind in a list.
 * @param {{field: Field, owner: string}} props
 */
const Rules = ({ field, owner }) =>
  html`${field.children.map(
    (rule) =>
      html`<div class="entry card" key=${keyOf(rule.path)}>
        <div class="head">
          <strong class="summary">Rule ${rule.about.label}</strong>
          <${Tool} sign="×" label=${`Remove rule ${rule.about.label}`} press=${() => edit("REMOVE", rule.path)} />
        </div>
        <${Trouble} path=${rule.path} />
        <div class="inner"><${Body} field=${rule} owner=${owner} /></div>
      </div>`,
  )}`;

/**
 * What is within a field.
 * @param {{field: Field, owner: string}} props the owner is the declared key that it stands under
 * @returns {View}
 */
export function Body({ field, owner }) {
  const bodies = {
    SECTION: Keys,
    RULES: Rules,
    ENTRIES: Entries,
    STAGES: Stages,
    GRID: Grid,
    PAIRS: Pairs,
    ROWS: Rows,
  };
  const body = Object.entries(bodies).find(([kind]) => kind === field.control.kind)?.[1];
  if (body) return html`<${body} field=${field} owner=${owner} />`;
  return html`${(field.children.length ? field.children : field.control.kind === "EACH" ? [] : [field]).map((each) => html`<${Row} key=${keyOf(each.path)} field=${each} />`)}`;
}

/**
 * Puts one value, or a list, in place of a map. Nothing changes until that value is given.
 * @param {{field: Field}} props
 */
function Gather({ field }) {
  const [isOpen, setOpen] = useState(false);
  const asList = field.control.otherWay === "as a list";
  const choices = choicesFor(
    field,
    field.path[0] === "draws" || field.control.otherWay === "as a file" ? "FILE" : asList ? field.control.of : "",
  );
  return isOpen
    ? html`<${Adder}
        name=${keyOf(field.path) + " whole"}
        action="Replace"
        blanks=${[{ label: asList ? "a list, with commas" : field.control.otherWay.slice(3), choices }]}
        add=${(/** @type {string[]} */ [text]) => edit(asList ? "LIST" : "SET", field.path, asList ? splitList(text) : [text])}
      />`
    : html`<button type="button" class="link" name=${keyOf(field.path) + " gather"} onClick=${() => setOpen(true)}>
        Give it ${field.control.otherWay}
      </button>`;
}

/**
 * A heading over some fields. A part that the model does without is only its heading, until it is asked for.
 * @param {{field: Field}} props
 */
function Group({ field }) {
  const { path, about, control, value } = field;
  const owner = lastOf(path);
  const [asked, setAsked] = useState(false);
  const isTop = path.length === 1 || (path[0] === "seasons" && path.length === 3 && state.page !== "cycle");
  const isOptional =
    !about.required && !(path.length === 1 && ["risk", "density", "stages", "survival"].includes(owner));
  const isOff = !value.given && !asked && isOptional && !isWanted(path) && !(isTop && control.kind === "ENTRIES");
  const canGo = value.given && isOptional && control.kind !== "ENTRIES";
  const isOwn = state.model?.plan && everyField([field]).some((inner) => inner.value.resettable);
  const takesMore =
    value.given &&
    (owner === "density" || keyOf(path).endsWith("matrices/fecundity")) &&
    ["SECTION", "RULES"].includes(control.kind);
  return html`<section class=${isTop ? "group top" : "group"} id=${idOf(path)} aria-label=${about.label}>
    <header>
      <h3 title=${about.help.replaceAll("`", "")}>${about.label}</h3>
      ${isOff && html`<span class="soft">${value.origin === "DEFAULT" ? (path[0] !== "seasons" && about.usual) || "none" : "taken out here"}</span>`}
      <span class="tools">
        ${(isOwn || (!value.given && value.resettable)) && html`<${Reset} field=${field} />`}
        ${isOff && html`<button type="button" name=${keyOf(path) + " on"} onClick=${() => setAsked(true)}>Add</button>`}
        ${
          (canGo || (asked && !value.given)) &&
          html`<button
            type="button"
            name=${keyOf(path) + " off"}
            onClick=${() => (value.given ? edit("REMOVE", path) : Promise.resolve(true)).then((gone) => gone && setAsked(false))}
          >
            Remove
          </button>`
        }
      </span>
    </header>
    ${control.kind !== "STAGES" && html`<${Unfollowed} field=${field} />`}
    ${(path.length === 1 || (asked && !value.given)) && html`<p class="about"><${Prose} text=${gist(about.help)} /></p>`}
    ${!isOff && html`<${Body} field=${field} owner=${owner} />`}
    ${!isOff && control.otherWay && html`<${Gather} field=${field} />`}
    ${takesMore && html`<button type="button" class="link" name=${keyOf(path) + " +"} onClick=${() => edit("ADD", path)}>Add another rule</button>`}
    <${Trouble} path=${path} />
  </section>`;
}

/**
 * @param {{field: Field}} props
 * @returns {View}
 */
function AnyField({ field }) {
  const { kind } = field.control;
  const shown =
    kind === "FAMILY"
      ? Family
      : kind === "PARTS"
        ? Range
        : ["TEXT", "CHOICE", "LIST", "STRAY"].includes(kind)
          ? Row
          : Group;
  return html`<${shown} field=${field} />`;
}

/**
 * Named numbers that stand alone, and so carry their key's label.
 * @param {{field: Field}} props
 */
const Range = ({ field }) =>
  html`<${Parts}
    field=${{ ...field, children: field.children.map((part) => ({ ...part, about: { ...part.about, label: `${field.about.label}, ${part.about.label.toLowerCase()}` } })) }}
  />`;
