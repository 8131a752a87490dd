// The figures of a sweep.

import { data, table, where } from "./data.js";
import { figure, lead } from "./figure.js";
import { alongX, axis, withLegend } from "../shared/axes.js";
import { byId, tip } from "../shared/dom.js";
import { brief, colour } from "../shared/format.js";
import { measureAxis, measureFormat, measureName } from "../shared/measures.js";
import { cloud, intervals, line } from "../shared/series.js";

/** @type {string[]} */
const given = data.measures;
const leading = given.includes("ssd") ? "ssd" : data.parameters.length === 1 ? "extinction_risk" : given[0];
const measures = [leading, ...given.filter((measure) => measure !== leading)];
const measureChoice = { label: "Result", options: measures, names: measures.map(measureName) };
const importance = table("importance");
// A parameter may share its name with a result, so samples are read by position.
const [columns, ...samples] = /** @type {any[][]} */ (data.samples);
const scenarios = [...new Set(samples.map((cells) => cells[data.parameters.length]))];

/**
 * One scenario's samples, as a parameter and a result.
 * @param {string} scenario
 * @param {string} parameter
 * @param {string} measure
 */
const pointsOf = (scenario, parameter, measure) =>
  samples
    .filter((cells) => cells[data.parameters.length] === scenario)
    .map((cells) => [cells[columns.indexOf(parameter)], cells[columns.lastIndexOf(measure)]]);

if (data.parameters.length === 1) {
  const [parameter] = data.parameters;
  const curve = (/** @type {string} */ scenario, /** @type {string} */ measure) =>
    pointsOf(scenario, parameter, measure).sort((a, b) => a[0] - b[0]);
  // A risk that is the same throughout says nothing of the parameter.
  const isFlat = new Set(scenarios.flatMap((name) => curve(name, leading).map(([, value]) => value))).size === 1;
  const offered = isFlat ? ["final_mean", ...measures.filter((measure) => measure !== "final_mean")] : measures;
  figure(
    "samples",
    `How the result depends on ${parameter}`,
    "Lines join the values that were tried. Small wiggles are the simulation's noise.",
    [{ label: "Result", options: offered, names: offered.map(measureName) }],
    ({ chosen: [measure] }) =>
      withLegend(scenarios, {
        xAxis: axis(parameter, false, { min: "dataMin", max: "dataMax" }),
        yAxis: measureAxis(measure),
        tooltip: alongX((value) => `${parameter} = ${brief(value)}`, measureFormat(measure)),
        series: scenarios.map((name, i) =>
          line(name, curve(name, measure), i, { id: "samples " + name, showSymbol: true }),
        ),
      }),
  );
  lead("samples");
  // One parameter has all of the variance, so its indices say nothing.
  byId("headline").hidden = true;
}

if (importance.length && data.parameters.length > 1) {
  figure(
    "importance",
    "What matters",
    "Sobol indices with 95% intervals: the share of the result's variance due to a parameter alone (first order), or with all its interactions (total).",
    [{ label: "Scenario", options: scenarios }, measureChoice],
    ({ chosen: [scenario, measure] }) =>
      intervals(
        where(where(importance, "scenario", scenario), "measure", measure)
          .sort((a, b) => b.total - a.total)
          .flatMap((row) =>
            ["total", "first_order"].map((index, i) => ({
              label: `${row.parameter}: ${index.replace("_", " ")}`,
              value: row[index],
              low: row[index + "_low"],
              high: row[index + "_high"],
              colour: colour(5 * i),
            })),
          ),
        "Sobol index (share of variance)",
        "Parameter",
        0,
      ),
  );
}

if (data.parameters.length > 1) {
  figure(
    "samples",
    "The samples",
    "Each point is one set of parameters. Scatter at a given value comes from the other parameters.",
    [{ label: "Parameter", options: data.parameters }, measureChoice],
    ({ chosen: [parameter, measure] }) =>
      withLegend(scenarios, {
        xAxis: axis(parameter + " (in the scenario file's units)", false, { scale: true }),
        yAxis: measureAxis(measure),
        tooltip: {
          formatter: (/** @type {Row} */ point) =>
            tip(point.seriesName, [
              `${parameter}: ${brief(point.value[0])}`,
              `${measureName(measure)}: ${measureFormat(measure)(point.value[1])}`,
            ]),
        },
        series: scenarios.map((name, i) => cloud("samples " + name, name, pointsOf(name, parameter, measure), i, 6)),
      }),
  );
}
