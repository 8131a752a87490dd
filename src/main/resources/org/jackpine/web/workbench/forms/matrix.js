// Values for pairs: a matrix as a grid, a list of its entries, and the correlations of drivers.

import { html } from "../ui.js";
import { keyOf, lastOf, namesUnder } from "../logic/fields.js";
import { edit } from "../state/model.js";
import { state } from "../state/store.js";
import { Adder, Tool } from "./inputs.js";
import { Definitions, Reset, Trouble, Unfollowed, choicesFor } from "./marks.js";
import { Control, Row } from "./values.js";

/**
 * Its columns are the stages that animals come from, and its rows those that they enter.
 * @param {{field: Field}} props
 */
export function Grid({ field }) {
  const stages = state.model?.stages.names ?? [];
  const cells = field.children.slice(0, stages.length ** 2);
  const sources = [
    ...new Set(
      cells
        .filter((cell) => cell.value.origin === "EXTENDED_FILE")
        .map((cell) => cell.value.place.replace(/:\d+:\d+$/, "")),
    ),
  ];
  return html`<table class="grid">
      <tr>
        <td></td>
        ${stages.map((stage) => html`<th scope="col">from ${stage}</th>`)}
      </tr>
      ${stages.map(
        (stage, row) =>
          html`<tr key=${stage}>
            <th scope="row">to ${stage}</th>
            ${cells
              .slice(row * stages.length, (row + 1) * stages.length)
              .map(
                (cell) =>
                  html`<td key=${keyOf(cell.path)}>
                    <${Control}
                      field=${cell}
                      small
                    />${cell.value.origin === "PLAN" || (cell.value.resettable && sources.length > 0) ? html`<${Reset} field=${cell} />` : null}
                  </td>`,
              )}
          </tr>`,
      )}
    </table>
    ${sources.length > 0 && html`<p class="source">From ${sources.join(" and ")}${cells.some((cell) => cell.value.resettable) && ", except where ↺ stands"}</p>`}
    ${cells.map((cell) => html`<${Unfollowed} field=${cell} label=${cell.about.label} /><${Trouble} path=${cell.path} />`)}
    <${Definitions}
      formulas=${cells.flatMap((cell) => cell.value.texts)}
    />${field.children.slice(cells.length).map((stray) => html`<${Row} key=${keyOf(stray.path)} field=${stray} />`)}`;
}

/**
 * Only the pairs that have a value. Emptying one takes it out.
 * @param {{field: Field}} props
 */
export function Pairs({ field }) {
  const choices = choicesFor(field);
  return html`${field.children.map((pair) => html`<${Row} key=${keyOf(pair.path)} field=${pair} />`)}
    <${Adder}
      name=${keyOf(field.path)}
      action="Add"
      blanks=${[{ label: "from", choices }, { label: "to", choices }, { label: "value" }]}
      add=${(/** @type {string[]} */ [from, to, value]) => edit("ADD", field.path, [`${from} -> ${to}`, value])}
    />`;
}

/**
 * Two drivers and their correlation on each line.
 * @param {{field: Field}} props
 */
export function Rows({ field }) {
  const choices = namesUnder(state.model?.fields ?? [], ["drivers"]);
  return html`${field.children.map(
      (row) =>
        html`<div class="adder" key=${keyOf(row.path)}>
            ${row.children.map((cell) => html`<${Control} field=${cell} small />`)}
            <${Tool}
              sign="×"
              label=${`Remove line ${Number(lastOf(row.path)) + 1}`}
              press=${() => edit("REMOVE", row.path)}
            />
          </div>
          ${[row, ...row.children].map((part) => html`<${Trouble} path=${part.path} />`)}`,
    )}
    <${Adder}
      name=${keyOf(field.path)}
      action="Add"
      blanks=${[{ label: "driver", choices }, { label: "other driver", choices }, { label: "correlation" }]}
      add=${(/** @type {string[]} */ values) => edit("ADD", field.path, values)}
    />`;
}
