// The figures of what each patch is worth.

import { data, table } from "./data.js";
import { figure } from "./figure.js";
import { siteMap } from "./sites.js";
import { brief, colour } from "../shared/format.js";
import { diverging } from "../shared/legend.js";
import { intervals } from "../shared/series.js";

const worth = table("worth");
const loss = `Loss in ${data.goal.replaceAll("_", " ")}`;

if (data.sites.some((/** @type {Row} */ site) => site.rings.length)) {
  const byName = new Map(worth.map((row) => [String(row.patch), row]));
  const most = worth.reduce((top, row) => Math.max(top, Math.abs(row.loss)), 0);
  siteMap(
    "The worth of each patch",
    "What is lost without each patch. A negative loss is a gain.",
    [{ name: loss, value: (name) => byName.get(name)?.loss }],
    diverging(most, brief),
    (name) => [`${loss}: ${brief(byName.get(name)?.loss)}`],
  );
}

figure(
  "worth",
  "The dearest patches",
  "What is lost without each patch, with the 95% interval of the simulation's noise.",
  [],
  () =>
    intervals(
      worth
        .slice(0, 30)
        .map((row) => ({ label: row.patch, value: row.loss, low: row.low, high: row.high, colour: colour(0) })),
      loss,
      "Patch",
      0,
    ),
);
