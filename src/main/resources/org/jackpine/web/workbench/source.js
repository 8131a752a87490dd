// The file's text, beside the forms.

import { button, byId, element } from "../shared/dom.js";
import { faultyLine, opened, send } from "./file.js";

let typedOver = "";

const editor = () => /** @type {HTMLTextAreaElement} */ (byId("yaml"));

function number() {
  const lines = editor().value.split("\n");
  editor().rows = lines.length + 1;
  byId("gutter").replaceChildren(
    ...lines.map((_, i) => element("div", null, i + 1, i + 1 === faultyLine() ? "faulty" : "")),
  );
}

/** Text that is typed and not saved is never replaced. */
export function showSource() {
  if (!typedOver) editor().value = opened.text;
  byId("unsaved").hidden = !typedOver;
  number();
}

export function setUpSource() {
  const settle = () => {
    typedOver = "";
    showSource();
  };
  const store = async () => {
    const text = editor().value;
    if (!typedOver || !(await send("save", () => ({ text, version: typedOver || opened.version })))) return;
    if (editor().value === text) settle();
    else typedOver = opened.version;
  };
  let timer = 0;
  editor().oninput = () => {
    typedOver ||= opened.version;
    showSource();
    clearTimeout(timer);
    timer = setTimeout(store, 700);
  };
  button(byId("unsaved"), "Discard my typing", settle);
}
