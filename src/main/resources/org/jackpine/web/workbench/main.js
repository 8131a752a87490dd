// Starts the workbench.

import { html, render } from "./ui.js";
import { byId } from "../shared/dom.js";
import { Frame } from "./pages/frame.js";
import { followJob } from "./state/jobs.js";
import { isSaving, turn, watch } from "./state/model.js";
import { begin } from "./state/route.js";
import { complain, drawWith, state } from "./state/store.js";
import { droppedFiles, receive } from "./state/uploads.js";

drawWith(() => render(html`<${Frame} />`, byId("app")));

document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  droppedFiles(event.dataTransfer).then(receive).catch(complain);
});

// In a box of text, these keys take back the typing itself.
document.addEventListener("keydown", (event) => {
  const inText = event.target instanceof Element && event.target.matches("textarea, input:not([type])");
  const key = event.key?.toLowerCase();
  if (inText || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
  event.preventDefault();
  turn(key === "y" || event.shiftKey ? "redo" : "undo");
});

window.addEventListener("beforeunload", (event) => {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (isSaving() && !state.hasQuit) event.preventDefault();
});

begin().then(watch).then(followJob).catch(complain);
