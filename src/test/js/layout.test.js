import assert from "node:assert/strict";
import { test } from "node:test";
import {
  MODEL_PAGES,
  pageFields,
  pageOf,
  sectionFields,
} from "../../main/resources/org/jackpine/web/workbench/logic/layout.js";
import { field } from "./samples.js";

const shown = (fields) => fields.filter((each) => each.shown).map((each) => each.field.path.join("/"));

test("a key that no page names is still on one, folded away until it has a value", () => {
  assert.deepEqual(
    pageFields([field("newcomer")], "study").map((each) => each.shown),
    [false],
  );
  assert.deepEqual(shown(pageFields([field("newcomer", { texts: ["1"] })], "study")), ["newcomer"]);
});

test("each key of a season is on just one page", () => {
  const keys = ["fecundity", "breeding", "survival", "matrices", "variation", "density", "dispersal", "management"];
  const season = field(
    "seasons/spring",
    { kind: "SECTION" },
    keys.map((key) => field("seasons/spring/" + key)),
  );
  const onPages = MODEL_PAGES.flatMap(({ id }) => pageFields([field("seasons", { kind: "ENTRIES" }, [season])], id));
  const all = [...onPages, ...sectionFields(season, "seasons")].map((each) => each.field.path[2]).filter(Boolean);
  assert.deepEqual(all.toSorted(), keys.toSorted());
  assert.equal(pageOf(["seasons", "spring", "dispersal", "rate"]), "dispersal");
});

test("the common keys come first, and one that another has displaced is folded away", () => {
  const action = field("management/hunt", { kind: "SECTION" }, [
    field("management/hunt/timing", { texts: ["after-dispersal"] }),
    field("management/hunt/when"),
    field("management/hunt/number", { displaced: true }),
    field("management/hunt/share", { texts: ["0.1"] }),
    field("management/hunt/action", { required: true }),
  ]);
  assert.deepEqual(shown(sectionFields(action, "management")), [
    "management/hunt/action",
    "management/hunt/share",
    "management/hunt/timing",
  ]);
});
