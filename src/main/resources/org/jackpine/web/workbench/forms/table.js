// Types a small table, such as that of the patches, without leaving the page.

import { html, useEffect, useRef, useState } from "../ui.js";
import { filled, headerFor, trimmed, withRoom } from "../logic/tables.js";
import { ask, messageOf } from "../state/api.js";
import { change, saved } from "../state/model.js";
import { complain, state } from "../state/store.js";
import { Prose, Tool } from "./inputs.js";

/** @param {{field: Field, path: string[], first: string[][], close: () => void}} props */
function TableDialog({ field, path, first, close }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const [typed, setTyped] = useState(first);
  const [refusal, setRefusal] = useState("");
  const rows = withRoom(typed);
  useEffect(() => dialog.current?.showModal(), []);
  const save = () =>
    change("retable", { table: { path, rows: trimmed(typed).filter((row) => row.some(Boolean)) } }).then(
      close,
      (fault) => setRefusal(messageOf(fault)),
    );
  function paste(/** @type {ClipboardEvent} */ event, /** @type {number} */ row, /** @type {number} */ column) {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    setTyped(filled(rows, row, column, text));
  }
  const cell = (/** @type {string} */ text, /** @type {number} */ row, /** @type {number} */ column) =>
    html`<td>
      <input
        name=${`cell ${row} ${column}`}
        aria-label=${row ? `${rows[0][column]} in row ${row}` : `Heading ${column + 1}`}
        value=${text}
        autocomplete="off"
        onInput=${(event) => setTyped(filled(rows, row, column, event.currentTarget.value))}
        onPaste=${(/** @type {any} */ event) => paste(event, row, column)}
      />
    </td>`;
  return html`<dialog
    ref=${dialog}
    id="table"
    aria-label=${field.about.label}
    onclose=${close}
    oncancel=${(event) => typed !== first && !confirm("Give up your changes to this table?") && event.preventDefault()}
  >
    <h2>${field.about.label}</h2>
    <p class="about">
      <${Prose} text=${field.about.help} />
      ${path[1] === "patches" && "Positions are in metres. For degrees, head their columns lon and lat."}
    </p>
    <div class="scroll">
      <table>
        ${rows.map(
          (cells, row) =>
            html`<tr>
              ${cells.map((text, column) => cell(text, row, column))}
              <td>
                ${row > 0 && row < rows.length - 1 && html`<${Tool} sign="×" label=${`Remove row ${row}`} press=${() => setTyped(rows.toSpliced(row, 1))} />`}
              </td>
            </tr>`,
        )}
      </table>
    </div>
    <p class="about">
      Type in the empty row or column to add one, or paste cells from a spreadsheet. The table is saved as a new file,
      and the old one stays.
    </p>
    ${refusal && html`<p class="trouble" role="alert">${refusal}</p>`}
    <button class="main" name="save table" disabled=${typed === first} onClick=${save}>Save the table</button>
    <button onClick=${close}>Discard</button>
  </dialog>`;
}

/**
 * Opens the table that a field names, or a new one.
 * @param {{field: Field, file: string, path?: string[]}} props
 */
export function TableTool({ field, file, path = field.path }) {
  const [first, setFirst] = useState(/** @type {string[][] | undefined} */ (undefined));
  const header = headerFor(path);
  async function open() {
    await saved();
    const { rows } = await ask("table", { file: state.file, plan: state.model?.plan, table: { path, rows: [] } });
    setFirst(rows.length ? rows : [header]);
  }
  if (file ? !/\.(csv|tsv|txt)$/i.test(file) || path[0] === "draws" || path[1] === "layers" : !header) return null;
  const holder = state.model?.fields
    .find((top) => top.path[0] === "landscape")
    ?.children.find((inner) => inner.path[1] === "patches");
  return html`<button
      type="button"
      class="small"
      name=${path.join("/") + " table"}
      aria-label=${file ? `Edit ${file}` : undefined}
      onClick=${() => open().catch(complain)}
    >
      ${file ? "Edit" : "Type it"}
    </button>
    ${first && html`<${TableDialog} field=${path[1] === "patches" && holder ? holder : field} path=${path} first=${first} close=${() => setFirst(undefined)} />`}`;
}
