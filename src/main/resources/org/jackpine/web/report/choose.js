// The figures of a search for the best plan.

import { data, table } from "./data.js";
import { figure } from "./figure.js";
import { siteMap } from "./sites.js";
import { alongX, axis } from "../shared/axes.js";
import { brief, colour, percent } from "../shared/format.js";
import { measureAxis, measureFormat, measureName } from "../shared/measures.js";
import { band, intervals, line } from "../shared/series.js";

/** Shares of fewer good plans than this are mostly the luck of the screening. */
const FEWEST_GOOD = 10;

const hasShares = data.good >= FEWEST_GOOD;
const goal = measureName(data.goal);
const choices = table("choices");
const options = table("options");

figure(
  "curve",
  "What each budget buys",
  "The best plan found for each budget, judged on fresh replicates. The band is the 95% interval of the simulation's noise.",
  [],
  () => ({
    height: 380,
    xAxis: axis("Budget", false, { max: "dataMax" }),
    yAxis: measureAxis(data.goal),
    tooltip: alongX((budget) => `Budget ${brief(budget)}`, measureFormat(data.goal)),
    series: [
      line(
        goal,
        choices.map((row) => [row.budget, row.value, row.low, row.high]),
        0,
        { showSymbol: true },
      ),
      band(
        goal,
        choices.map((row) => [row.budget, row.low, row.high]),
        colour(0),
      ),
    ],
  }),
);

if (data.sites.some((/** @type {Row} */ site) => site.rings.length)) {
  const byName = new Map(options.map((row) => [row.option, row]));
  const views = [...choices].reverse().map((row) => ({
    name: `the plan for ${brief(row.budget)}`,
    value: (/** @type {string} */ name) => Number(String(row.options).split(" ").includes(name)),
  }));
  if (hasShares)
    views.push({ name: "how often each is in a good plan", value: (name) => byName.get(name)?.share_of_good_plans });
  siteMap(
    "Where to act",
    "The chosen options are dark.",
    views,
    { colours: ["#ffffff", "#0c4a84"], min: 0, max: 1, format: percent },
    (name) => [
      `cost: ${brief(byName.get(name)?.cost)}`,
      ...(hasShares ? [`in good plans: ${percent(byName.get(name)?.share_of_good_plans)}`] : []),
    ],
  );
}

const usual = options
  .filter((row) => row.share_of_good_plans > 0 || row.in_best > 0)
  .sort((a, b) => b.share_of_good_plans - a.share_of_good_plans)
  .slice(0, 30);
if (hasShares && usual.length) {
  figure(
    "options",
    "How often each option is in a good plan",
    `The good plans are the ${data.good} that did best in a first screening, on few replicates. An option that nearly all of them have is a safe choice. One that half of them have can be swapped for another.`,
    [],
    () =>
      intervals(
        usual.map((row) => ({ label: row.option, value: row.share_of_good_plans, colour: colour(0) })),
        "Share of good plans",
        "Option",
        0,
        percent,
      ),
  );
}
