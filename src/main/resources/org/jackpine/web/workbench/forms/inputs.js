// The controls that forms are made of.

import { html, useLayoutEffect, useRef, useState } from "../ui.js";

const SURELY_FITS = 6;

/**
 * Text in which backquotes mark what is typed.
 * @param {{text: string}} props
 */
export const Prose = ({ text }) =>
  html`${text.split("`").map((part, i) => (i % 2 ? html`<code>${part}</code>` : part))}`;

/**
 * Suggestions for the input whose name it is given.
 * @param {string} name
 * @param {string[]} choices
 */
const suggestions = (name, choices) =>
  choices.length > 0 &&
  html`<datalist id=${"for " + name}>${choices.map((choice) => html`<option value=${choice} />`)}</datalist>`;

/**
 * Shows the file's value, except while it is being typed in. Enter, or leaving it, saves it; Escape gives the typing up.
 * With lines, it grows to hold all its text.
 * @param {{name: string, value: string, save: (text: string) => Promise<unknown>, choices?: string[], lines?: boolean, [more: string]: unknown}} props
 */
export function TextBox({ name, value, save, choices = [], lines, ...more }) {
  const [typed, setTyped] = useState(/** @type {string | null} */ (null));
  const unsent = useRef(false);
  const area = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    const box = area.current;
    if (!box || (!box.style.height && (typed ?? value).length <= SURELY_FITS)) return;
    box.style.height = "auto";
    box.style.height = box.scrollHeight + 2 + "px";
  });
  async function finish(/** @type {Gesture} */ { currentTarget }) {
    const text = currentTarget.value;
    if (!unsent.current) return;
    unsent.current = false;
    if (text.trim() !== value) await save(text.trim());
    if (!unsent.current) setTyped(null);
  }
  function type(/** @type {Gesture} */ event) {
    unsent.current = true;
    setTyped(event.currentTarget.value);
    const picked = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
    if (picked && choices.includes(event.currentTarget.value)) finish(event);
  }
  function press(/** @type {Gesture} */ event) {
    if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      finish(event);
    } else if (event.key === "Escape") {
      unsent.current = false;
      setTyped(null);
    }
  }
  const shared = {
    name,
    value: typed ?? value,
    onInput: type,
    onBlur: finish,
    onKeyDown: press,
    spellcheck: "false",
    ...more,
  };
  return lines
    ? html`<textarea ...${shared} ref=${area} rows="1" />`
    : html`<input
          autocomplete="off"
          list=${choices.length ? "for " + name : undefined}
          ...${shared}
        />${suggestions(name, choices)}`;
}

/**
 * @param {{value: string, options: {value: string, label: string}[], pick: (value: string) => unknown, [more: string]: unknown}} props
 */
export function Menu({ value, options, pick, ...more }) {
  const all = options.some((option) => option.value === value) ? options : [{ value, label: value }, ...options];
  return html`<select value=${value} onChange=${(event) => pick(event.currentTarget.value)} ...${more}>
    ${all.map((option) => html`<option key=${option.value} value=${option.value}>${option.label}</option>`)}
  </select>`;
}

/** @param {string[]} words */
export const asOptions = (words) => words.map((word) => ({ value: word, label: word }));

/**
 * A small button with a sign in place of its words.
 * @param {{sign: string, label: string, press: () => unknown, disabled?: boolean}} props
 */
export const Tool = ({ sign, label, press, disabled }) =>
  html`<button
    type="button"
    class="tool"
    title=${label}
    aria-label=${label}
    disabled=${disabled}
    onClick=${() => press()}
  >
    ${sign}
  </button>`;

/** @typedef {{label: string, choices?: string[], optional?: boolean}} Blank */

/**
 * A line of blanks that adds something. What was typed stays until it has been taken.
 * @param {{name: string, action: string, blanks: Blank[], add: (values: string[]) => Promise<boolean>}} props
 */
export function Adder({ name, action, blanks, add }) {
  async function submit(/** @type {Gesture} */ event) {
    event.preventDefault();
    const inputs = [...event.currentTarget.querySelectorAll("input")];
    const values = inputs.map((input) => input.value);
    if (await add(values.map((value) => value.trim())))
      inputs.forEach((input, i) => input.value === values[i] && (input.value = ""));
  }
  return html`<form class="adder" onSubmit=${submit}>
    ${blanks.map(({ label, choices = [], optional }, i) => {
      const own = `${name} + ${i}`;
      return html`<input
          name=${own}
          placeholder=${label}
          aria-label=${label}
          required=${!optional}
          autocomplete="off"
          list=${choices.length ? "for " + own : undefined}
        />${suggestions(own, choices)}`;
    })}
    <button name=${name + " +"}>${action}</button>
  </form>`;
}
