// What is said beside a field: where its value came from, what is wrong with it, and its help.

import { html, useEffect, useRef } from "../ui.js";
import { definitions, fieldAt, keyOf, namesUnder, sentence, summary } from "../logic/fields.js";
import { filesFor } from "../logic/files.js";
import { edit } from "../state/model.js";
import { seek } from "../state/route.js";
import { state, titleOf, update } from "../state/store.js";
import { Prose, Tool } from "./inputs.js";

const NAMING = [["parameters"], ["drivers"], ["rates"], ["catastrophes"], ["variables"]];
const MOST_NAMED = 3;

/** @param {string[]} path */
export const isFaulty = (path) => state.faulty !== undefined && keyOf(state.faulty.path) === keyOf(path);

/**
 * A field's fault, or why its last edit was not made.
 * @param {{path: string[]}} props
 */
export function Trouble({ path }) {
  const text = state.refused?.key === keyOf(path) ? state.refused.text : isFaulty(path) && state.faulty?.text;
  const shown = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    if (state.refused?.key === keyOf(path)) shown.current?.scrollIntoView({ block: "nearest" });
  }, [state.refused]);
  return text ? html`<p class="trouble" role="alert" ref=${shown}>${sentence(text)}</p>` : null;
}

/** @param {Field} field */
const fileOf = (field) => field.value.place.replace(/:\d+:\d+$/, "");

/**
 * Empty for a value that the model on the form gives itself.
 * @param {Field} field
 */
function shortOrigin(field) {
  const { origin, given } = field.value;
  if (origin === "EXTENDED_FILE") return fileOf(field).replace(/.*[/\\]/, "");
  if (origin === "PLAN") return "this plan";
  return origin === "MODEL" ? (state.model?.plan ? "model" : "") : field.about.usual || given ? "default" : "";
}

/**
 * Takes back what the model or plan on the form says of a field.
 * @param {{field: Field}} props
 */
export function Reset({ field }) {
  const inherits = state.model?.plan || fieldAt(state.model?.fields ?? [], ["extends"])?.value.given;
  const to = state.model?.plan
    ? "the model's value"
    : inherits
      ? "the extended file's value or the default"
      : "the default";
  return field.value.resettable && (inherits || field.about.usual)
    ? html`<${Tool} sign="↺" label=${`Reset ${field.about.label} to ${to}`} press=${() => edit("RESET", field.path)} />`
    : null;
}

/** @param {{field: Field}} props */
export const Origin = ({ field }) =>
  html`<span class="origin"
    ><small class=${field.value.origin}>${shortOrigin(field)}</small><${Reset} field=${field}
  /></span>`;

/** @param {string[]} plans */
const named = (plans) =>
  plans.length > MOST_NAMED ? `${plans.length} plans` : plans.map((plan) => `“${titleOf(plan)}”`).join(", ");

/**
 * A change here will not reach the plans that have their own value.
 * @param {{field: Field, label?: string}} props
 */
export function Unfollowed({ field: { value, children }, label = "" }) {
  if (!value.unfollowed.length) return null;
  const text =
    value.unfollowed.length === state.model?.plans.length
      ? "Every plan has its own value, so choose one under Editing to change it"
      : `${!value.given ? "Given" : children.length ? "Taken out or replaced" : "Another value"} in ${named(value.unfollowed)}`;
  return html`<p class="unfollowed">${label && `${label}: `}${text}</p>`;
}

/**
 * The names that a field's values can be.
 * @param {Field} field
 * @param {string} [things] by default what its control is of
 */
export function choicesFor(field, things = field.control.of) {
  const fields = state.model?.fields ?? [];
  /** @type {Record<string, () => string[]>} */
  const lists = {
    FILE: () =>
      filesFor(
        [
          ...(state.folder?.files ?? []),
          ...state.results
            .filter((result) => result.job === "weather")
            .flatMap(({ name, files }) => files.map((file) => `results/${name}/${file}`)),
        ],
        state.file,
        field.path,
      ),
    STAGE: () => [...new Set(field.control.kind === "PAIRS" ? state.model?.stages.names : state.model?.stages.within)],
    PATCH: () => state.found?.patches ?? [],
    SEASON: () => namesUnder(fields, ["seasons"]),
    STATE: () => namesUnder(fields, [...field.path.slice(0, -1), "states"]),
    OPTION: () => namesUnder(fields, ["options"]),
  };
  return lists[things]?.() ?? field.control.choices;
}

/** @param {Field} field */
export const explain = (field) => update({ help: { label: field.about.label, help: field.about.help, field } });

/** @param {Field} field */
function longOrigin(field) {
  const line = `${fileOf(field)}, line ${field.value.place.split(":").at(-2)}`;
  if (field.value.origin === "DEFAULT") return field.about.usual ? `While it is empty: ${field.about.usual}.` : "";
  return `${field.value.given ? "Given" : "Taken out"} ${field.value.origin === "PLAN" ? "by this plan, " : ""}in ${line}.`;
}

/** @param {Field} field */
function namesFor(field) {
  const holders =
    field.path[0] === "landscape"
      ? [["landscape", "layers"], ["landscape", "cells"], ["parameters"]]
      : /^(rates|fecundity|survival|breeding|seasons|catastrophes|management)$/.test(field.path[0]) &&
          !field.path.includes("years")
        ? NAMING
        : [["parameters"]];
  const named = holders.flatMap((path) => namesUnder(state.model?.fields ?? [], path));
  return field.control.of === "FORMULA" ? [...new Set([...named, ...(state.found?.drawn ?? [])])] : [];
}

/** The help of the field that has the cursor. It has a place of its own, so that nothing moves when it changes. */
export function HelpBar() {
  const { help } = state;
  const field =
    help?.field &&
    (help.field.control.kind === "FAMILY" ? undefined : fieldAt(state.model?.fields ?? [], help.field.path));
  const names = field ? namesFor(field) : [];
  return html`<aside id="help" aria-live="polite" tabindex="0">
    ${
      help
        ? html`<strong>${help.label}${field?.about.unit && ` (${field.about.unit})`}.</strong>${" "}<${Prose}
              text=${help.help}
            />${" "}
            <span class="soft"
              >${field && longOrigin(field)}${names.length > 0 && ` Your names: ${names.join(", ")}.`}</span
            >`
        : html`<span class="soft">Put the cursor in a field to read about it here.</span>`
    }
  </aside>`;
}

/** @type {Record<string, string>} */
const MEANINGS = { draws: "is uncertain", drivers: "varies by year" };

/**
 * What the names in some formulas stand for, each with the way to it.
 * @param {{formulas: string[]}} props
 */
export function Definitions({ formulas }) {
  return html`${definitions(state.model?.fields ?? [], formulas).map((entry) => {
    const [value] = (entry.path[0] === "parameters" ? entry.children[0] : entry).value.texts;
    const meaning = MEANINGS[entry.path[0]];
    const text = meaning ? `${meaning}: ${summary(entry)}` : `= ${value}`;
    return html`<p class="definition" title=${text}>
      <button type="button" class="link" onClick=${() => seek(entry.path)}>${entry.about.label}</button> ${text}
    </p>`;
  })}`;
}
