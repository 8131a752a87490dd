import assert from "node:assert/strict";
import { test } from "node:test";
import {
  cures,
  isUsed,
  definitions,
  fieldAtPlace,
  gist,
  placed,
  rateTargets,
  sentence,
  splitList,
} from "../../main/resources/org/jackpine/web/workbench/logic/fields.js";
import { field } from "./samples.js";

const model = [
  field("years", { texts: ["50"], place: "a.yaml:2:1" }),
  field("dispersal", { kind: "SECTION", place: "a.yaml:3:1", label: "Dispersal" }, [
    field("dispersal/rate", { texts: ["2"], place: "a.yaml:3:13", label: "Rate" }),
    field("dispersal/distance", { texts: ["3 km"], place: "a.yaml:3:22" }),
    field("dispersal/applies", { kind: "CHOICE", label: "The rate applies" }),
  ]),
  field("parameters", { kind: "ENTRIES", place: "a.yaml:4:1", label: "Parameters" }, [
    field("parameters/s", { kind: "SECTION", place: "a.yaml:5:3" }, [
      field("parameters/s/value", { texts: ["0.7"], place: "a.yaml:5:3" }),
    ]),
  ]),
];

test("a fault marks one of the values on its line, and speaks of it by its label", () => {
  assert.deepEqual(placed(model, { place: "a.yaml:3:13", message: 'a.yaml:3: "rate" is 2; it must be from 0 to 1' }), {
    path: ["dispersal", "rate"],
    text: "“Rate” is 2; it must be from 0 to 1.",
  });
});

test("a missing key is marked at its own field", () => {
  assert.deepEqual(placed(model, { place: "a.yaml:3:1", message: '"dispersal" needs the key "applies"' }), {
    path: ["dispersal", "applies"],
    text: "“Dispersal” needs “The rate applies”.",
  });
});

test("a line of several values stands for the map that holds them, and another file's line for nothing", () => {
  assert.deepEqual(fieldAtPlace(model, "a.yaml:3:0").path, ["dispersal"]);
  assert.deepEqual(fieldAtPlace(model, "a.yaml:5:0").path, ["parameters", "s", "value"]);
  assert.equal(fieldAtPlace(model, "b.yaml:3:13"), undefined);
  assert.equal(fieldAtPlace(model, ""), undefined);
});

test("a message keeps the name of a table, which the forms do not show", () => {
  assert.equal(sentence("maps/a.yaml:12: no such stage"), "No such stage.");
  assert.equal(sentence("patches.csv:3: no capacity"), "patches.csv:3: no capacity.");
});

test("a list is cut at commas, except those of a formula", () => {
  assert.deepEqual(splitList(" [2030, min(a, b),, north wood] "), ["2030", "min(a, b)", "north wood"]);
  assert.deepEqual(splitList(""), []);
});

test("only whole names are looked up", () => {
  assert.equal(definitions(model, ["2 * s"]).length, 1);
  assert.equal(definitions(model, ["ss + s_2"]).length, 0);
});

test("a fitted rate can become a parameter, and not the years", () => {
  assert.deepEqual(rateTargets(model), [{ path: ["parameters", "s", "value"], label: "Parameters › s", now: "0.7" }]);
});

test("a heading's help leaves out where the key is idle", () => {
  assert.equal(gist("How they move. It has no effect when alone."), "How they move.");
});

test("a message that says what to add is offered as an edit", () => {
  const fields = [field("landscape", { kind: "SECTION" }, [field("landscape/crs")])];
  const message = 'a.asc: has "crs: 5"; add "crs: EPSG:4326" to the landscape, or "crs: metres"';
  assert.deepEqual(
    cures(fields, message).map(({ value }) => value),
    ["EPSG:4326", "metres"],
  );
});

test("a name is used only where it stands whole", () => {
  const shown = {
    fields: [field("habitat", { texts: ["map > 1 and lease_lost"] })],
    plans: [{ differences: [{ model: "", plan: "not Mine" }] }],
  };
  assert.deepEqual(
    ["map", "lease", "mine"].map((name) => isUsed(shown, name)),
    [true, false, true],
  );
});
