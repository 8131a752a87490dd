// The figure that sets every variant's result against one of its values.

import { figure } from "./figure.js";
import { axis, withLegend } from "../shared/axes.js";
import { tip } from "../shared/dom.js";
import { brief } from "../shared/format.js";
import { cloud } from "../shared/series.js";

/** @type {Record<string, string>} */
const RESULTS = {
  extinction_risk: "Extinction risk (probability)",
  growth_median: "Growth of the median replicate (per year)",
  stochastic_lambda: "Stochastic growth (per year)",
  final_mean: "Final abundance (animals)",
  expected_minimum: "Expected minimum (animals)",
};

/**
 * @param {(string | number)[][]} summary the header, and then a row for each variant
 * @param {string[]} varied the columns that hold the variants' values
 * @param {number} drawn how many of the variants the other figures follow
 */
export function showVariants([columns, ...rows], varied, drawn) {
  const plan = columns.indexOf("plan");
  const plans = [...new Set(rows.map((row) => String(row[plan])))];
  figure(
    "variants",
    "Every variant",
    "Each point is one variant, coloured by the plan that it starts from. Scatter at a given value comes from the other parameters." +
      (drawn < rows.length
        ? ` The other figures follow ${drawn} of the ${rows.length}, spread evenly from the worst to the best.`
        : ""),
    [
      { label: "Parameter", options: varied },
      { label: "Result", options: Object.keys(RESULTS), names: Object.values(RESULTS) },
    ],
    ({ chosen: [parameter, result] }) =>
      withLegend(plans, {
        xAxis: axis(parameter, false, { scale: true }),
        yAxis: axis(RESULTS[result], true, { scale: result !== "extinction_risk" }),
        tooltip: {
          formatter: (/** @type {Row} */ point) =>
            tip(point.value[2], [`${parameter}: ${brief(point.value[0])}`, `${result}: ${brief(point.value[1])}`]),
        },
        series: plans.map((name, i) =>
          cloud(
            "variants " + name,
            name,
            rows
              .filter((row) => row[plan] === name)
              .map((row) => [row[columns.indexOf(parameter)], row[columns.indexOf(result)], row[0]]),
            i,
            8,
          ),
        ),
      }),
  );
}
