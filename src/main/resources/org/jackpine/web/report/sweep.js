// The figures of a sweep.

import { data, table, where } from "./data.js";
import { figure } from "./figure.js";
import { axis, withLegend } from "../shared/axes.js";
import { tip } from "../shared/dom.js";
import { brief, colour } from "../shared/format.js";
import { cloud, intervals } from "../shared/series.js";

const UNITS = {
  lambda: "per year",
  stochastic_lambda: "per year",
  extinction_risk: "probability",
  ssd: "animals\u00b2",
};
const measureName = (measure) => `${measure.replace("_", " ")} (${UNITS[measure] || "animals"})`;
const measures = data.measures.includes("ssd")
  ? ["ssd", ...data.measures.filter((measure) => measure !== "ssd")]
  : data.measures;
const measureChoice = { label: "Result", options: measures, names: measures.map(measureName) };
const importance = table("importance");
// A parameter may share its name with a result, so samples are read by position.
const [columns, ...samples] = data.samples;
const scenarios = [...new Set(samples.map((cells) => cells[data.parameters.length]))];

if (importance.length) {
  figure(
    "importance",
    "What matters",
    "Sobol indices with 95% intervals: the share of the result's variance due to a parameter alone (first order), or with all its interactions (total).",
    [{ label: "Scenario", options: scenarios }, measureChoice],
    (scenario, measure) =>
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

figure(
  "samples",
  "The samples",
  "Each point is one set of parameters. Scatter at a given value comes from the other parameters.",
  [{ label: "Parameter", options: data.parameters }, measureChoice],
  (parameter, measure) =>
    withLegend(scenarios, {
      xAxis: axis(parameter + " (in the scenario file's units)", false, { scale: true }),
      yAxis: axis(measureName(measure), true, { scale: true }),
      tooltip: {
        formatter: (point) =>
          tip(point.seriesName, [`${parameter}: ${brief(point.value[0])}`, `${measure}: ${brief(point.value[1])}`]),
      },
      series: scenarios.map((name, i) =>
        cloud(
          "samples " + name,
          name,
          samples
            .filter((cells) => cells[data.parameters.length] === name)
            .map((cells) => [cells[columns.indexOf(parameter)], cells[columns.lastIndexOf(measure)]]),
          i,
          6,
        ),
      ),
    }),
);
