// The figures of a run or a comparison.

import { data, distinct, table, where } from "./data.js";
import { showGroups, showRatios, showRiskOverTime, showTrajectories } from "./courses.js";
import { figure, lead } from "./figure.js";
import { patchMap } from "./patches.js";
import { showVariants } from "./variants.js";
import { alongX, axis, withLegend, yearAxis } from "../shared/axes.js";
import { tip } from "../shared/dom.js";
import { SOFT, brief, colour, percent } from "../shared/format.js";
import { intervals, line } from "../shared/series.js";
import { showColonisation, showHorizons, showImpacts, showRedundancy } from "./tables.js";

// The figures call each scenario by its title, where it has one.
const labels = new Map(data.labels);
for (const name of [
  "summary",
  "trajectory",
  "risk",
  "contrasts",
  "ledger",
  "genetics",
  "flows",
  "impact",
  "ratio_trajectory",
  "horizons",
  "redundancy",
  "colonisation",
  "group_trajectory",
]) {
  data[name]?.slice(1).forEach((/** @type {unknown[]} */ row) => (row[0] = labels.get(row[0])));
}
(data.maps.scenarios || []).forEach((/** @type {Row} */ one) => (one.name = labels.get(one.name)));

const summary = table("summary");
const scenarios = distinct(summary, "scenario");
const colourOf = (/** @type {string} */ name) => colour(scenarios.indexOf(name));
const scenarioChoice = { label: "Scenario", options: scenarios };

showTrajectories(scenarios);
if (data.variants) showVariants(data.variants, data.varied, scenarios.length);
lead(data.variants ? "variants" : "trajectories");
if (!data.variants && !data.census) {
  if (data.isAssessment) showImpacts(scenarios[0]);
  showRatios(scenarios);
}
showRiskOverTime(scenarios);
showGroups(scenarios);
showHorizons();
showRedundancy();
showColonisation();
if (data.maps.scenarios) {
  const harms = table("impact")
    .filter((row) => !row.group && (row.size_ratio ?? 1) < 1)
    .sort((a, b) => a.size_ratio - b.size_ratio);
  patchMap(
    data.maps,
    table("flows"),
    data.isAssessment && !data.variants && !data.census ? harms[0]?.scenario : undefined,
  );
}

const GROWTH = [
  {
    name: "the median replicate, with the central 95% of replicates",
    columns: ["growth_median", "growth_q025", "growth_q975"],
  },
  {
    name: "stochastic growth, with the central 95% of replicates",
    columns: ["stochastic_lambda", "stochastic_lambda_q025", "stochastic_lambda_q975"],
  },
  {
    name: "stochastic growth, with its simulation noise",
    columns: ["stochastic_lambda", "stochastic_lambda_low", "stochastic_lambda_high"],
  },
];
GROWTH[data.leadsWithMean ? "unshift" : "push"]({
  name: "the mean trajectory, with its 95% interval",
  columns: ["lambda", "lambda_low", "lambda_high"],
});
if (scenarios.length > 1)
  figure(
    "lambda",
    "Yearly growth",
    "Below 1 the population shrinks. A replicate's growth is taken from its first census to its last, and is 0 if it dies out; the replicates' range says how the one real population might fare. Stochastic growth averages the replicates over the years in which each has animals, so those that die early pull it down. The mean trajectory can rise while most replicates fall.",
    [{ label: "Show", options: GROWTH.map((one) => one.columns), names: GROWTH.map((one) => one.name) }],
    ({ chosen: [[value, low, high]] }) =>
      intervals(
        summary.map((row) => ({
          label: row.scenario,
          value: row[value],
          low: row[low],
          high: row[high],
          colour: colourOf(row.scenario),
        })),
        "Growth rate, \u03bb (per year)",
        "Scenario",
        1,
      ),
  );

const risk = table("risk");
if (table("trajectory").some((row) => row.min !== row.max))
  figure(
    "risk",
    "Risk of falling low",
    "The chance that the counted total falls to a threshold or below. A curve further to the right is safer.",
    [{ label: "When", options: ["interval_risk", "terminal_risk"], names: ["at any time", "in the last year"] }],
    ({ chosen: [column] }) => {
      const last = Math.max(
        1,
        ...scenarios.map(
          (name) => (where(risk, "scenario", name).find((row) => row[column] === 1) || { threshold: 0 }).threshold,
        ),
      );
      // A table ends where its risk reaches 1, and the curve stays there.
      const curve = (/** @type {string} */ name) => {
        const points = where(risk, "scenario", name)
          .filter((row) => row.threshold <= last)
          .map((row) => [row.threshold, row[column]]);
        return points.length && points[points.length - 1][0] < last ? [...points, [last, 1]] : points;
      };
      return withLegend(scenarios, {
        xAxis: axis("Threshold (animals)", false, { minInterval: 1 }),
        yAxis: axis("Chance (%)", true, { max: 1, axisLabel: { color: SOFT, formatter: percent } }),
        tooltip: alongX((threshold) => `${brief(threshold)} or fewer`, percent),
        series: scenarios.map((name, i) => line(name, curve(name), i, { step: "end" })),
      });
    },
  );

const genetics = table("genetics");
/** @type {Record<string, string>} */
const GENES = {
  gene_diversity: "Gene diversity",
  inbreeding: "Inbreeding",
  alleles: "Alleles at a locus",
  lethals: "Recessive lethals per animal",
  effective_size: "Effective size",
  differentiation: "Differentiation between patches",
};
const measured = Object.keys(GENES).filter((column) => genetics.some((row) => row[column] > 0));
if (measured.length) {
  figure(
    "genetics",
    "Genes over time",
    "Means over the replicates that are not extinct. Isolated patches can keep diversity between them while each one grows inbred, so look at inbreeding too.",
    [{ label: "Show", options: measured, names: measured.map((column) => GENES[column]) }],
    ({ chosen: [column] }) =>
      withLegend(distinct(genetics, "scenario"), {
        xAxis: yearAxis(),
        yAxis: axis(GENES[column], true, { scale: column === "gene_diversity" }),
        tooltip: alongX(String),
        series: distinct(genetics, "scenario").map((name) =>
          line(
            name,
            where(genetics, "scenario", name).map((row) => [row.year, row[column]]),
            scenarios.indexOf(name),
          ),
        ),
      }),
  );
}

const contrasts = table("contrasts");
/** @type {Record<string, string>} */
const MEASURES = {
  final_mean: "final abundance (animals)",
  expected_minimum: "expected minimum (animals)",
  extinction_risk: "extinction risk (percentage points)",
  stochastic_lambda: "stochastic growth (per year)",
  lambda: "growth of the mean (per year)",
  mean_abundance: "mean abundance (animals)",
};
if (where(contrasts, "measure", "diversity_kept").length) MEASURES.diversity_kept = "chance of keeping gene diversity";
if (contrasts.length && !data.variants) {
  figure(
    "contrasts",
    "Each scenario against the baseline",
    `Differences from \u201c${scenarios[0]}\u201d, with 95% intervals from paired replicates. An interval that crosses 0 shows no clear difference.`,
    [{ label: "Measure", options: Object.keys(MEASURES), names: Object.values(MEASURES) }],
    ({ chosen: [measure] }) =>
      intervals(
        where(contrasts, "measure", measure).map((row) => ({
          label: row.scenario,
          value: row.difference,
          low: row.low,
          high: row.high,
          colour: colourOf(row.scenario),
        })),
        "Difference in " + MEASURES[measure],
        "Scenario",
        0,
        measure === "extinction_risk" ? (share) => brief(100 * share) : brief,
      ),
  );
}

const ledger = table("ledger");
/** @type {[string, number][]} */
const FLOWS = [
  ["births", 1],
  ["deaths", -1],
  ["added", 1],
  ["removed", -1],
  ["lost_to_ceiling", -1],
  ["lost_with_habitat", -1],
];
figure(
  "ledger",
  "Where animals were gained and lost",
  "Yearly means. Gains stand above the line and losses below it; together they make the change in mean abundance." +
    (data.counted ? " An animal that grows into a counted stage is among the births." : ""),
  [scenarioChoice],
  ({ chosen: [name] }) => {
    const rows = where(ledger, "scenario", name);
    const series = FLOWS.map(([column, sign], i) => ({
      id: column,
      name: column.replaceAll("_", " "),
      type: "bar",
      stack: "all",
      barMaxWidth: 40,
      itemStyle: { color: colour(i) },
      data: rows.map((row) => sign * row[column] || 0),
    })).filter((flow) => flow.data.some((value) => value !== 0));
    return withLegend(
      series.map((flow) => flow.name),
      {
        xAxis: axis("Year", false, { type: "category", data: rows.map((row) => row.year), axisLabel: { color: SOFT } }),
        yAxis: axis("Animals per year", true),
        series,
        tooltip: {
          trigger: "axis",
          formatter: (/** @type {Row[]} */ points) =>
            tip(
              points[0].name,
              points.map((point) => [point.color, `${point.seriesName}: ${brief(Math.abs(point.value))}`]),
            ),
        },
      },
    );
  },
);
