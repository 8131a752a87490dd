// Form fields that are tied to keys of the file.

import { element, menu } from "../shared/dom.js";
import { known } from "../shared/format.js";
import { edit, faultyLine, keysAt, nodeAt, opened, ownersOf, plain } from "./file.js";
import { declared, hintOf } from "./keys.js";

const PAUSE = 250;

/**
 * A field that saves as it is typed in. Emptied, it removes its key. Its label, hint, help and choices are the key's own, unless given.
 * @param {Element} parent
 * @param {string[]} path
 * @param {{label?: string, hint?: string, isList?: boolean, bare?: boolean}} [kind]
 */
export function field(parent, path, { label, hint, isList, bare } = {}) {
  const key = declared(path);
  const row = element("label", parent, null, "field");
  element("span", row, label ?? key?.label ?? path.at(-1), bare ? "unseen" : "");
  row.title = key?.help.replaceAll("`", "") ?? "";
  const node = nodeAt(path);
  const input = Object.assign(element("input", row), {
    name: path.join("/"),
    placeholder: hint ?? (key ? hintOf(key) : ""),
    spellcheck: false,
    value: node?.text ?? (node?.items ? plain(node).join(", ") : ""),
  });
  input.dataset.line = String(node?.line);
  const owners = ownersOf(path);
  if (opened.plan ? owners.includes(opened.plan) : owners.length) {
    const titles = owners.map((plan) => nodeAt(["scenarios", plan, "title"])?.text || plan);
    element(
      "small",
      row,
      opened.plan ? "This plan's own. Empty it to follow the model." : `Not followed by: ${titles.join(", ")}`,
      "own",
    );
  }
  if (key?.choices.length) {
    const list = Object.assign(element("datalist", row), { id: "choices " + input.name });
    key.choices.forEach((choice) => element("option", list, choice));
    input.setAttribute("list", list.id);
  }
  let timer = 0;
  input.onchange = () => {
    clearTimeout(timer);
    const text = input.value.trim();
    if (input.dataset.typed) edit(path, !text ? null : isList ? text.split(/\s*,\s*/).filter(Boolean) : text);
    delete input.dataset.typed;
  };
  input.oninput = () => {
    input.dataset.typed = "yes";
    clearTimeout(timer);
    if (input.value.trim() && !isList) timer = setTimeout(input.onchange, PAUSE);
  };
}

/**
 * A field for every value under a key, however it is nested.
 * @param {Element} parent
 * @param {string[]} path
 * @param {string} [prefix]
 */
export function fieldsUnder(parent, path, prefix = "") {
  const node = nodeAt(path);
  const pair = /^(normal|lognormal|beta)$/.test(path.at(-1))
    ? ["mean", "SD"]
    : path.at(-1) === "uniform"
      ? ["low", "high"]
      : [];
  const flat = node?.items?.every((item) => known(item.text)) && !pair.length;
  if (flat || known(node?.text)) return field(parent, path, { label: prefix || path.at(-1), isList: flat });
  const keys = node?.items ? node.items.map((_, i) => String(i)) : keysAt(path);
  keys.forEach((key) =>
    fieldsUnder(parent, [...path, key], `${prefix} ${node?.items ? (pair[key] ?? Number(key) + 1) : key}`.trim()),
  );
}

/**
 * A small form that adds something.
 * @param {Element} parent
 * @param {string} action
 * @param {Record<string, string[]>} inputs by label, the choices of a menu, or none for text
 * @param {(...values: string[]) => unknown} add
 */
export function adder(parent, action, inputs, add) {
  const form = element("form", parent, null, "adder");
  const controls = Object.entries(inputs).map(([label, choices]) =>
    Object.assign(
      choices.length ? menu(form, label, choices, () => {}) : element("input", element("label", form, label)),
      { name: `${action}/${label}`, required: true },
    ),
  );
  element("button", form, action).name = action;
  form.onsubmit = (event) => {
    event.preventDefault();
    const values = controls.map((control) => control.value.trim());
    form.reset();
    add(...values);
  };
}

/**
 * Draws a form afresh, and keeps the cursor and whatever is typed but not yet saved.
 * @param {HTMLElement} holder
 * @param {() => void} draw
 */
export function redrawForm(holder, draw) {
  const controls = () => [.../** @type {NodeListOf<HTMLInputElement>} */ (holder.querySelectorAll("[name]"))];
  const focused = document.activeElement;
  const kept = new Map(
    controls()
      .filter((old) => old === focused || old.dataset.typed || old.form)
      .map((old) => [old.name, old]),
  );
  // Removing a field that has the focus would save it.
  kept.forEach((old) => old.dataset.typed && old.dispatchEvent(new Event("change")));
  holder.replaceChildren();
  draw();
  for (const fresh of controls()) {
    const old = kept.get(fresh.name);
    if (!old) continue;
    if (
      fresh.type !== "file" &&
      (fresh.form || document.hasFocus()) &&
      (fresh.tagName !== "SELECT" || old.selectionStart !== null)
    )
      fresh.value = old.value;
    if (old === focused) fresh.focus({ preventScroll: true });
    if (old === focused && known(old.selectionStart)) fresh.setSelectionRange(old.selectionStart, old.selectionEnd);
  }
}

/** @param {HTMLElement} holder */
export function markFault(holder) {
  holder.querySelectorAll(".fault").forEach((old) => old.remove());
  const fields = [...holder.querySelectorAll("input")];
  fields.forEach((input) => input.setAttribute("aria-invalid", String(Number(input.dataset.line) === faultyLine())));
  const last = fields.findLast((input) => Number(input.dataset.line) === faultyLine());
  if (last)
    element("p", last.closest("td") ?? last.parentElement, opened.found.error.replace(/^.*?:\d+: /, ""), "fault");
}

/**
 * An empty field would seem to hold its default, where in truth a file that this one extends gives it a value.
 * @param {HTMLElement} holder
 */
export function showInherited(holder) {
  for (const { path, value, from } of opened.found.values ?? []) {
    const input =
      from === "extended file" && value && holder.querySelector(`input[name="${CSS.escape(path.join("/"))}"]`);
    if (input) input.setAttribute("placeholder", `${value}, from the file that this one extends`);
  }
}
