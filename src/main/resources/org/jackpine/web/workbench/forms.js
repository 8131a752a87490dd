// The forms for the habitat, the life cycle, dispersal and the plans.

import { button, element } from "../shared/dom.js";
import { known } from "../shared/format.js";
import { complain } from "./api.js";
import { adder, field, fieldsUnder } from "./fields.js";
import { addLayer, changes, edit, inspect, keysAt, nodeAt, opened, ownersOf, plain } from "./file.js";

const MAP_FILES = /\.(tiff?|asc|nc|shp|gpkg|kml|kmz|geojson|zip)$/i;
const MOST_IN_GRID = 8;

/**
 * @param {Element} parent
 * @param {string} title
 * @param {string} [help]
 */
function group(parent, title, help) {
  const box = element("fieldset", parent);
  element("legend", box, title);
  if (help) element("p", box, help, "help");
  return box;
}

/** @param {string} key */
const missingFrom = (key) => (/** @type {string} */ name) => !keysAt([key]).includes(name);

/** @param {Element} parent */
function habitat(parent) {
  if (!nodeAt(["landscape", "layers"]))
    return fieldsUnder(group(parent, "Landscape", "This model has no layers of its own."), ["landscape"]);
  const rule = group(
    parent,
    "Patches",
    "Formulas can use each layer by its name. Habitat cells that lie within the neighbourhood of one another make one patch.",
  );
  field(rule, ["landscape", "habitat"]);
  field(rule, ["landscape", "neighbourhood"]);
  field(rule, ["landscape", "capacity"], { label: "Animals that a cell holds", hint: "such as hectares * 0.1" });
  field(rule, ["landscape", "smallest"]);
  field(rule, ["landscape", "resistance"]);
  field(rule, ["landscape", "mortality"]);
  const layers = group(parent, "Layers", "A layer that you add or draw serves every plan, once a formula uses it.");
  fieldsUnder(layers, ["landscape", "layers"]);
  fieldsUnder(layers, ["landscape", "cells"]);
  adder(layers, "Add layer", { Name: [], File: opened.files.filter((name) => MAP_FILES.test(name)) }, (name, file) =>
    addLayer(name, fromFile(file)),
  );
}

/**
 * A file of the folder, as the scenario file must name it.
 * @param {string} name
 */
export const fromFile = (name) => "../".repeat(opened.file.split("/").length - 1) + name;

/**
 * @param {Element} parent
 * @param {string} key
 * @param {string[]} stages
 */
function matrix(parent, key, stages) {
  const node = nodeAt([key]);
  if (stages.length > MOST_IN_GRID || known(node?.text)) return fieldsUnder(parent, [key]);
  const grid = element("table", element("div", parent, null, "scroll"));
  const head = element("tr", grid);
  ["", ...stages.map((stage) => `from ${stage}`)].forEach((text) => element(text ? "th" : "td", head, text));
  stages.forEach((to, row) => {
    const cells = element("tr", grid);
    element("th", cells, `to ${to}`);
    stages.forEach((from, column) => {
      const written = keysAt([key]).find(
        (entry) =>
          entry
            .split("->")
            .map((stage) => stage.trim())
            .join() === [from, to].join(),
      );
      field(
        element("td", cells),
        node?.items ? [key, String(row), String(column)] : [key, written ?? `${from} -> ${to}`],
        { label: `${key} from ${from} to ${to}`, bare: true, hint: "0" },
      );
    });
  });
  const strays = keysAt([key]).filter((entry) => entry.split("->").some((stage) => !stages.includes(stage.trim())));
  if (strays.length) {
    element(
      "p",
      parent,
      `These are of stages that are no longer listed: ${strays.map((entry) => `${entry} (${nodeAt([key, entry]).text})`).join(", ")}.`,
      "help",
    );
    button(parent, "Remove them", () => strays.forEach((entry) => edit([key, entry], null)));
  }
}

/** @param {Element} parent */
function lifeCycle(parent) {
  const stages = [plain(nodeAt(["stages"])) ?? opened.found.stages ?? []].flat();
  const about = group(parent, "The study");
  field(about, ["name"]);
  field(about, ["note"], { isList: Boolean(nodeAt(["note"])?.items) });
  const top = group(parent, "Stages");
  field(top, ["stages"], { isList: true });
  field(top, ["animals"]);
  if (nodeAt(["initial"])?.entries) fieldsUnder(top, ["initial"], "At the start:");
  else field(top, ["initial"], { hint: "capacity, or 150 * share" });
  if (known(nodeAt(["density"])?.text) || !nodeAt(["density"])) field(top, ["density"]);
  else fieldsUnder(top, ["density"], "Crowding:");
  if (["seasons", "matrices", "life_table", "breeding"].every((key) => !nodeAt([key]))) {
    matrix(group(parent, "Fecundity", "The young for each animal in a year."), "fecundity", stages);
    matrix(
      group(
        parent,
        "Survival",
        "The chance of living a year and being in the other stage. A name stands for a parameter or a driver, which you set below.",
      ),
      "survival",
      stages,
    );
  } else if (!nodeAt(["seasons"]))
    ["breeding", "litters", "survival", "life_table", "matrices"].forEach((key) => fieldsUnder(top, [key], key));
  const parameters = group(parent, "Parameters", "Named numbers, which formulas use and sliders move.");
  fieldsUnder(parameters, ["parameters"]);
  adder(parameters, "Add parameter", { Name: [], Value: [] }, (name, value) => edit(["parameters", name], value));
  const drivers = group(parent, "Yearly variation", "A driver is drawn anew each year. Use its name in a rate.");
  fieldsUnder(drivers, ["drivers"]);
  adder(
    drivers,
    "Add driver",
    { Name: [], Kind: ["beta", "lognormal", "normal"], Mean: [], SD: [] },
    (name, kind, mean, sd) => edit(["drivers", name], { [kind]: [mean, sd] }),
  );
  ["rates", "genetics", "catastrophes", "seasons"]
    .filter((key) => nodeAt([key]))
    .forEach((key) => fieldsUnder(group(parent, key[0].toUpperCase() + key.slice(1)), [key]));
}

/** @param {Element} parent */
function dispersal(parent) {
  const box = group(
    parent,
    "Dispersal",
    "With “total”, the rate is the share that leaves. With “per-pair”, that share moves to each other patch.",
  );
  if (nodeAt(["seasons"]))
    return element("p", box, "This model moves its animals in its seasons, which are under Life cycle.");
  if (nodeAt(["dispersal", "matrix"])) return fieldsUnder(box, ["dispersal"]);
  field(box, ["dispersal", "rate"]);
  field(box, ["dispersal", "applies"]);
  field(box, ["dispersal", "distance"]);
  field(box, ["dispersal", "limit"]);
  field(box, ["dispersal", "between"]);
  field(box, ["dispersal", "attraction"]);
  field(box, ["dispersal", "survival"]);
}

/**
 * The first plan that is added brings a baseline with it.
 * @param {string} title
 */
async function addPlan(title) {
  if (!keysAt(["scenarios"]).length) await edit(["scenarios", "current"], { title: "As it is" });
  const stem = title.toLowerCase().replace(/[^\p{L}\d]+/gu, "-");
  const name = [stem, `${stem}-${keysAt(["scenarios"]).length + 1}`].find(missingFrom("scenarios"));
  if (await edit(["scenarios", name], { title })) choosePlan(name);
}

/** @param {string} name */
export function choosePlan(name) {
  opened.plan = name;
  changes.dispatchEvent(new Event("file"));
  inspect().catch(complain);
}

/** @param {Element} parent */
function plans(parent) {
  const box = group(
    parent,
    "Plans",
    "A plan is the model with some changes, and the first is the baseline. Choose one under “Editing”, and the forms then change that plan alone.",
  );
  for (const name of keysAt(["scenarios"])) {
    field(box, ["scenarios", name, "title"], { label: name, hint: "a title" });
    button(box.lastElementChild, "Remove", () => edit(["scenarios", name], null)).setAttribute(
      "aria-label",
      `Remove ${name}`,
    );
  }
  adder(box, "Add plan", { Title: [] }, addPlan);
  const actions = group(parent, "Management", "An action happens in every patch and year, unless you list some.");
  for (const name of keysAt(["management"])) {
    fieldsUnder(actions, ["management", name], name);
    const has = (/** @type {string[]} */ ...keys) => nodeAt(["management", name, ...keys]);
    if (!has("patches") && !has("to"))
      field(actions, ["management", name, "patches"], { label: `${name} patches`, isList: true });
    if (!has("years") || has("years").entries)
      ["from", "to"]
        .filter((end) => !has("years", end))
        .forEach((end) => field(actions, ["management", name, "years", end], { label: `${name} years ${end}` }));
    if (!opened.plan || ownersOf(["management", name]).includes(opened.plan))
      button(actions, `Remove ${name}`, () => edit(["management", name], null));
  }
  if (!nodeAt(["seasons"]))
    adder(actions, "Add action", { Name: [], Action: ["introduce", "harvest"], Number: [] }, (name, action, number) =>
      edit(["management", name], { action, number }),
    );
  const span = group(parent, "Projection", "These hold for every plan, so that the plans can be compared.");
  field(span, ["start"]);
  field(span, ["years"]);
  field(span, ["step"]);
  field(span, ["replicates"]);
  field(span, ["risk", "threshold"]);
  field(span, ["risk", "stands_for_extinction"]);
  const options = group(
    parent,
    "Options",
    "The costs of parameters that are 0 or 1, for choosing a plan within a budget.",
  );
  fieldsUnder(options, ["options"]);
  if (keysAt(["parameters"]).length)
    adder(options, "Add option", { Parameter: keysAt(["parameters"]), Cost: [] }, (name, cost) =>
      edit(["options", name], cost),
    );
}

/** By the ids of their tabs. */
export const FORMS = { habitat, cycle: lifeCycle, dispersal, plans };
