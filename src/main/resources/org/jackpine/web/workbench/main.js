// Puts the workbench together.

import { byId, element, menu } from "../shared/dom.js";
import { ask, complain } from "./api.js";
import { showCycle } from "./cycle.js";
import { setUpDrawing, showLandscape } from "./draw.js";
import { markFault, redrawForm, showInherited } from "./fields.js";
import { changes, keysAt, nodeAt, opened, send, undo } from "./file.js";
import { FORMS, choosePlan } from "./forms.js";
import { commands, runJob, showStaleness } from "./jobs.js";
import { loadKeys } from "./keys.js";
import { sliders } from "./sliders.js";
import { setUpSource, showSource } from "./source.js";
import { receive, showStart } from "./start.js";

const WATCH = 1500;
const PANELS = { ...FORMS, explore: sliders, run: commands };
const VIEWS = { habitat: "places", dispersal: "places", plans: "places", cycle: "life", explore: "future", run: "job" };

let tab = "habitat";
/** The names of the parameters when the form was last drawn. */
let offered = "";

function showFound() {
  const { error, warnings = [] } = opened.found;
  byId("error").textContent = error ?? "";
  byId("error").hidden = !error;
  byId("warnings").replaceChildren(...warnings.map((/** @type {string} */ text) => element("li", null, text)));
  markFault(byId("form"));
  showInherited(byId("form"));
  showSource();
  showCycle(opened.found);
  showLandscape(opened.found.map);
}

const parameterNames = () => Object.keys(opened.found.parameters ?? {}).join();

/** Whether the form shows something that the engine has since found to be otherwise. A needless redraw can lose a click. */
const isOutdated = () => tab === "explore" || (tab === "run" && offered !== parameterNames());

function showForm() {
  offered = parameterNames();
  const plans = keysAt(["scenarios"]);
  redrawForm(byId("form"), () => opened.tree && PANELS[tab](byId("form")));
  redrawForm(byId("editing"), () => {
    const titles = plans.map((name) => nodeAt(["scenarios", name, "title"])?.text || name);
    menu(byId("editing"), "Editing", ["the model, for every plan", ...titles], (i) =>
      choosePlan(["", ...plans][i]),
    ).name = "plan";
  });
  byId("editing").querySelector("select").selectedIndex = plans.indexOf(opened.plan) + 1;
  showSource();
}

/** @param {string} chosen */
function showTab(chosen) {
  tab = chosen;
  byId("bench").dataset.tab = tab;
  byId("tabs")
    .querySelectorAll("button")
    .forEach((each) => each.setAttribute("aria-current", String(each.name === tab)));
  Object.values(VIEWS).forEach((id) => (byId(id).hidden = id !== VIEWS[tab]));
  showForm();
  showFound();
}

async function begin() {
  const folder = await ask("folder");
  const scenarios = folder.files.filter((/** @type {string} */ name) => /\.ya?ml$/i.test(name));
  opened.files = folder.files;
  opened.file =
    decodeURIComponent(location.hash.slice(1)) || folder.opened || (scenarios.length === 1 ? scenarios[0] : "");
  byId("where").textContent = folder.name + (opened.file && ` / ${opened.file}`);
  document
    .querySelectorAll("input[type=file]")
    .forEach(
      (/** @type {HTMLInputElement} */ input) => (input.onchange = () => receive([...input.files]).catch(complain)),
    );
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => (event.preventDefault(), receive([...event.dataTransfer.files]).catch(complain));
  if (!opened.file) return showStart(folder);

  ["bench", "tools"].forEach((id) => (byId(id).hidden = false));
  byId("tabs")
    .querySelectorAll("button")
    .forEach((each) => (each.onclick = () => (complain(""), showTab(each.name))));
  changes.addEventListener("file", showStaleness);
  changes.addEventListener("file", () => tab !== "explore" && showForm());
  changes.addEventListener("found", () => (isOutdated() && showForm(), showFound()));

  byId("undo").onclick = undo;
  setUpSource();
  setUpDrawing();
  await loadKeys();
  await send("file");
  showTab(nodeAt(["landscape", "layers"]) || nodeAt(["landscape", "patches"]) ? "habitat" : "cycle");
  complain(sessionStorage.getItem("said") ?? "");
  sessionStorage.clear();
  setInterval(() => send("file"), WATCH);
  await runJob();
}

begin().catch(complain);
