// Things with names of the user's own, which can be added, renamed, reordered and removed.

import { html, useRef, useState } from "../ui.js";
import { idOf, keyOf, lastOf, namesUnder, summary } from "../logic/fields.js";
import { mainField } from "../logic/layout.js";
import { edit } from "../state/model.js";
import { state } from "../state/store.js";
import { Body, Keys, isWanted } from "./groups.js";
import { Adder, TextBox, Tool } from "./inputs.js";
import { Origin, Reset, Trouble, Unfollowed, choicesFor, explain } from "./marks.js";
import { Control, typed } from "./values.js";

const MOST_OPEN = 3;
const MOST_STAGES_SHOWN = 10;
/** A longer formula gets a line to itself. */
const LONGEST_BESIDE = 44;

/** @type {Record<string, string>} What one entry under each key is called. */
const NOUNS = {
  layers: "layer",
  drivers: "driver",
  catastrophes: "catastrophe",
  management: "action",
  parameters: "parameter",
  rates: "rate",
  cells: "formula",
  seasons: "season",
  stages: "stage",
  groups: "group",
  options: "option",
  draws: "uncertainty",
  sizes: "size",
  states: "state",
  lookups: "lookup",
  variables: "variable",
  neighbourhoods: "neighbourhood",
  where: "attribute",
};

/** The keys under which the order of the entries bears on the results. */
const ORDERED = ["layers", "management", "parameters", "rates", "cells", "seasons", "stages", "variables", "scenarios"];

/**
 * @param {{path: string[], label: string, place: number, count: number}} props
 */
export function Tools({ path, label, place, count }) {
  return html`<span class="tools">
    ${
      ORDERED.includes(path[path.length - 2]) &&
      count > 1 &&
      html`<${Tool} sign="↑" label=${`Move ${label} up`} disabled=${place === 0} press=${() => edit("EARLIER", path)} />
        <${Tool}
          sign="↓"
          label=${`Move ${label} down`}
          disabled=${place === count - 1}
          press=${() => edit("LATER", path)}
        />`
    }
    <${Tool} sign="×" label=${`Remove ${label}`} press=${() => edit("REMOVE", path)} />
  </span>`;
}

/** @param {Field} entry */
const namesAFile = ({ path, control }) => path[0] === "draws" && control.kind === "TEXT";

/** @param {{path: string[], about: Field}} props */
const Name = ({ path, about }) =>
  html`<${TextBox}
    class="name"
    name=${keyOf(path) + " name"}
    value=${lastOf(path)}
    aria-label=${`Name of ${lastOf(path)}`}
    readonly=${namesAFile(about)}
    title=${namesAFile(about) ? "The names of its rates begin with this, so it cannot be changed" : "Type here to rename it everywhere"}
    onFocus=${() => explain(about)}
    save=${(/** @type {string} */ name) => edit("RENAME", path, [name])}
  />`;

/** @param {{entry: Field, owner: string, place: number, count: number, startsOpen: boolean}} props */
function Entry({ entry, owner, place, count, startsOpen }) {
  const { path } = entry;
  const isSimple = ["TEXT", "CHOICE", "LIST", "STRAY"].includes(entry.control.kind);
  const main = isSimple ? entry : mainField(entry, owner);
  const [opened, setOpened] = useState(startsOpen && !main);
  const isOpen = !isSimple && (opened || (isWanted(path) && !(main && isWanted(main.path))));
  if (!entry.value.given)
    return html`<div class="entry gone">
      <s>${entry.about.label}</s><span class="soft">is taken out here</span><${Reset} field=${entry} />
    </div>`;
  const details =
    owner === "seasons"
      ? entry.children
          .filter((field) => field.value.given)
          .map((field) => field.about.label.toLowerCase())
          .join(" · ")
      : summary({ ...entry, children: entry.children.filter((field) => field !== main) });
  return html`<div class=${main ? "entry" : "entry card"} id=${isSimple ? undefined : idOf(path)}>
    <div class=${(main?.value.texts[0]?.length ?? 0) > LONGEST_BESIDE ? "head long" : "head"}>
      ${isSimple ? html`<span class="tool"></span>` : html`<button type="button" class="tool" name=${keyOf(path) + " open"} aria-expanded=${isOpen} aria-label=${`Details of ${entry.about.label}`} title="Details" onClick=${() => setOpened(!isOpen)}>${isOpen ? "▾" : "▸"}</button>`}
      <${Name} path=${path} about=${entry} />
      ${main ? html`<div><${Control} field=${{ ...main, about: { ...main.about, label: entry.about.label } }} /></div>` : html`<span class="summary">${!isOpen && details}</span>`}
      ${main && (state.model?.plan || main.value.origin === "EXTENDED_FILE" || main.value.resettable) ? html`<${Origin} field=${main} />` : null}
      <${Tools} path=${path} label=${entry.about.label} place=${place} count=${count} />
    </div>
    ${main && !isOpen && details && html`<p class="summary">${details}</p>`}
    ${main && main !== entry && html`<${Unfollowed} field=${main} />`}<${Unfollowed} field=${entry} />
    ${main && main !== entry && html`<${Trouble} path=${main.path} />`}
    <${Trouble} path=${path} />
    ${
      isOpen &&
      html`<div class="inner">
        ${main ? html`<${Keys} field=${{ ...entry, children: entry.children.filter((field) => field !== main) }} owner=${owner} unfolded /> ` : html`<${Body} field=${entry} owner=${owner} />`}
      </div>`
    }
  </div>`;
}

/** @param {{field: Field}} props */
export function Entries({ field }) {
  const owner = lastOf(field.path);
  const noun = NOUNS[owner] ?? "entry";
  const given = field.children.filter((entry) => entry.value.given);
  const atFirst = useRef(given.map((entry) => lastOf(entry.path)));
  const parameters = ["options", "draws"].includes(owner) ? namesUnder(state.model?.fields ?? [], ["parameters"]) : [];
  const kind = field.control.entry;
  const value = {
    label: kind === "FILE" ? (owner === "draws" ? "file, if any" : "file") : owner === "options" ? "cost" : "value",
    choices: choicesFor(field, kind),
    optional: owner === "draws" || owner === "options",
  };
  const takesValue =
    kind === "FILE" ||
    kind === "LENGTH" ||
    ["parameters", "rates", "cells", "options", "sizes", "where"].includes(owner);
  const longest = Math.max(...given.map((entry) => entry.about.label.length));
  return html`<div style=${`--name: ${Math.max(8, longest) + 2}ch`}>
      ${field.children.map(
        (entry) =>
          html`<${Entry}
            key=${lastOf(entry.path)}
            entry=${entry}
            owner=${owner}
            place=${given.indexOf(entry)}
            count=${given.length}
            startsOpen=${given.length <= MOST_OPEN || !atFirst.current.includes(lastOf(entry.path))}
          />`,
      )}
    </div>
    <${Adder}
      name=${keyOf(field.path)}
      action=${`Add ${noun}`}
      blanks=${[{ label: owner === "sizes" ? "size" : "name", choices: parameters }, ...(takesValue ? [value] : [])]}
      add=${(/** @type {string[]} */ [name, ...rest]) => edit("ADD", field.path, [name, ...rest.map((text) => typed(kind, text))])}
    />`;
}

/** @param {{field: Field}} props */
export function Stages({ field }) {
  const stages = field.value.texts;
  const [isOpen, setOpen] = useState(stages.length <= MOST_STAGES_SHOWN);
  if (!isOpen)
    return html`<p class="about">
      ${stages.length} stages: ${stages.join(", ")}.
      <button class="link" name="stages open" onClick=${() => setOpen(true)}>Change them</button>
    </p>`;
  return html`<div class=${stages.length > MOST_STAGES_SHOWN / 2 ? "stages many" : "stages"}>
      ${stages.map((stage, place) => {
        const path = [...field.path, stage];
        return html`<div class="entry stage" key=${stage}>
          <div class="head">
            <span class="tool soft">${place + 1}</span><${Name} path=${path} about=${field} />
            <${Tools} path=${path} label=${stage} place=${place} count=${stages.length} />
          </div>
          <${Trouble} path=${path} />
        </div>`;
      })}
    </div>
    <${Unfollowed} field=${field} /><${Adder}
      name="stages"
      action="Add stage"
      blanks=${[{ label: "name" }]}
      add=${(/** @type {string[]} */ values) => edit("ADD", field.path, values)}
    />`;
}
