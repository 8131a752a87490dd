// The results of a projection by their plain names, as the axis of a chart.

import { axis } from "./axes.js";
import { SOFT, brief, percent } from "./format.js";

/** @type {Record<string, string>} */
const NAMES = {
  extinction_risk: "Risk of extinction",
  expected_minimum: "Expected lowest number (animals)",
  final_mean: "Number in the last year (animals)",
  mean_abundance: "Mean number over the years (animals)",
  stochastic_lambda: "Yearly growth",
  lambda: "Yearly growth of the mean",
  diversity_kept: "Chance of keeping gene diversity",
  ssd: "Misfit to the counts (animals²)",
};

/** @param {string} column of the summary */
export const measureName = (column) => NAMES[column] ?? column.replaceAll("_", " ");

/**
 * A chance is shown as a percentage.
 * @param {string} column
 */
export const measureFormat = (column) =>
  /^(extinction_(risk|low|high)|diversity_kept)$/.test(column) ? percent : brief;

/** @param {string} column */
export const measureAxis = (column) =>
  axis(measureName(column), true, {
    scale: true,
    axisLabel: { color: SOFT, formatter: measureFormat(column), hideOverlap: true },
  });
