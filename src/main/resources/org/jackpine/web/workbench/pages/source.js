// The file's text in an editor. What is typed is saved after a pause, together with whatever else has changed meanwhile.

import { html, useEffect, useRef, useState } from "../ui.js";
import { Refusal, messageOf } from "../state/api.js";
import { change, typingIn } from "../state/model.js";
import { state } from "../state/store.js";

const PAUSE = 700;
/** Typing with no longer gap than this is undone as one step. */
const SPELL = 10_000;

/**
 * Puts other text in an editor by changing only the lines that differ, so that the cursor stays, and brings those into view.
 * @param {any} editor
 * @param {string} text
 */
function replaceText(editor, text) {
  const [old, fresh] = [editor.getValue(), text].map((each) => each.split(/\r?\n/));
  let [top, tail] = [0, 0];
  while (top < old.length && old[top] === fresh[top]) top++;
  if (top === old.length && top === fresh.length) return;
  while (tail < Math.min(old.length, fresh.length) - top && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const lines = editor.session.getDocument();
  if (tail) {
    if (fresh.length - tail > top) lines.insertFullLines(old.length - tail, fresh.slice(top, fresh.length - tail));
    if (old.length - tail > top) lines.removeFullLines(top, old.length - tail - 1);
  } else editor.setValue(text, -1);
  editor.session.getUndoManager().reset();
  if (!editor.isFocused()) editor.scrollToLine(top, true, false);
}

/** @param {{model: ModelView, hidden: boolean}} props */
export function SourcePane({ model, hidden }) {
  const holder = useRef(/** @type {HTMLElement | null} */ (null));
  const typing = useRef({
    editor: /** @type {any} */ (undefined),
    base: model.text,
    isUnsaved: false,
    sending: /** @type {Promise<void> | undefined} */ (undefined),
    isOurs: false,
    timer: 0,
    savedAt: 0,
  }).current;
  const [status, setStatus] = useState({ text: "", clashes: false });

  /** @param {string} text */
  function follow(text) {
    Object.assign(typing, { isOurs: true, isUnsaved: false, base: text });
    replaceText(typing.editor, text);
    typing.isOurs = false;
  }

  function save() {
    clearTimeout(typing.timer);
    if (typing.isUnsaved) typing.sending ??= send().finally(() => (typing.sending = undefined));
    return typing.sending;
  }

  async function send() {
    const text = typing.editor.getValue();
    try {
      const saved = await change("save", { base: typing.base, text, continues: Date.now() - typing.savedAt < SPELL });
      Object.assign(typing, { base: text, savedAt: Date.now() });
      if (typing.editor.getValue() === text) follow(saved.text);
      else typing.timer = setTimeout(save, PAUSE);
      setStatus({ text: typing.isUnsaved ? "Not saved yet" : "", clashes: false });
    } catch (fault) {
      setStatus({ text: `Not saved. ${messageOf(fault)}`, clashes: fault instanceof Refusal && fault.status === 409 });
    }
  }

  /** Either way both texts are saved, one after the other, so Undo gives the one that lost. */
  async function settle(/** @type {boolean} */ keepsMine) {
    await typing.sending;
    const theirs = state.model?.text ?? "";
    Object.assign(typing, { base: theirs, savedAt: 0 });
    await save();
    if (!keepsMine && !typing.isUnsaved) await change("save", { base: typing.base, text: theirs });
  }

  useEffect(() => {
    if (hidden || typing.editor) return typing.editor?.resize();
    typing.editor = ace.edit(holder.current, {
      value: model.text,

      tabSize: 2,
      useSoftTabs: true,
      newLineMode: "unix",
      useWorker: false,
      showPrintMargin: false,
      fontSize: 12.5,
      enableKeyboardAccessibility: true,
    });
    typing.editor.session.setMode("ace/mode/yaml");
    typing.editor.textInput.getElement().setAttribute("aria-label", "The scenario file");
    typing.base = model.text;
    typing.editor.on("blur", save);
    typing.editor.on("change", () => {
      if (typing.isOurs) return;
      typing.isUnsaved = true;
      setStatus((last) => (last.clashes ? last : { text: "Not saved yet", clashes: false }));
      clearTimeout(typing.timer);
      typing.timer = setTimeout(save, PAUSE);
    });
    typingIn(() => typing.isUnsaved, save);
  }, [hidden]);
  useEffect(
    () => () => {
      typingIn(
        () => false,
        () => {},
      );
      clearTimeout(typing.timer);
      typing.editor?.destroy();
    },
    [],
  );
  useEffect(() => void (typing.editor && !typing.isUnsaved && follow(model.text)), [model.text]);
  useEffect(() => {
    const { place = "", message = "" } = model.fault[0] ?? state.found?.fault ?? {};
    const line = place.startsWith(state.file + ":") ? Number(place.split(":").at(-2)) : 0;
    typing.editor?.session.setAnnotations(line ? [{ row: line - 1, type: "error", text: message }] : []);
  }, [state.found, model.fault, hidden]);

  return html`<section id="source" aria-label="The scenario file" hidden=${hidden && !status.clashes}>
    <header>
      <strong>${state.file}</strong>
      <span id="unsaved" role="status">${status.text}</span>
      ${status.clashes && html`<button name="mine" onClick=${() => settle(true)}>Keep my text</button><button name="theirs" onClick=${() => settle(false)}>Take the file's</button><span class="soft">Undo then gives the other.</span>`}
    </header>
    <div id="yaml" ref=${holder}></div>
  </section>`;
}
