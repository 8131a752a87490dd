// The figures of a matrix analysis.

import { distinct, table, where } from "./data.js";
import { figure } from "./figure.js";
import { colour } from "../shared/format.js";
import { bars, intervals } from "../shared/series.js";

const growth = table("growth");
const scenarios = distinct(growth, "scenario");
const scenarioChoice = { label: "Scenario", options: scenarios };

figure(
  "lambda",
  "Long-run growth",
  "Below 1 the population shrinks. With draws, the bar holds the central 95% of the matrices.",
  [],
  () =>
    intervals(
      growth.map((row, i) => ({
        label: row.scenario,
        value: row.lambda,
        low: row.low,
        high: row.high,
        colour: colour(i),
      })),
      "Growth rate, \u03bb (per year)",
      "Scenario",
      1,
    ),
);

// With one stage these would each be a single bar of 1.
if (table("stages").length > scenarios.length) {
  figure(
    "sensitivity",
    "What growth depends on",
    "Elasticities are the effects of proportional changes, and sum to 1. Sensitivities are those of equal absolute changes. The 30 largest entries above 0 are shown.",
    [scenarioChoice, { label: "Show", options: ["elasticity", "sensitivity"] }],
    ({ chosen: [name, column] }) => {
      const rows = where(table("sensitivity"), "scenario", name)
        .filter((row) => row.value > 0)
        .sort((a, b) => b[column] - a[column])
        .slice(0, 30);
      return bars(
        rows.map((row) => `${row.from} \u2192 ${row.to}`),
        [{ name: column, values: rows.map((row) => row[column]) }],
        column === "elasticity" ? "Elasticity (share of \u03bb)" : "Sensitivity (\u03bb per unit of the entry)",
        "Entry",
      );
    },
  );

  figure(
    "stages",
    "The stages",
    "The share of each stage in the long run, and what one animal in it adds to future numbers.",
    [
      scenarioChoice,
      {
        label: "Show",
        options: ["stable", "reproductive_value"],
        names: ["stable distribution", "reproductive value"],
      },
    ],
    ({ chosen: [name, column] }) => {
      const rows = where(table("stages"), "scenario", name);
      return bars(
        rows.map((row) => row.stage),
        [{ name: column.replace("_", " "), values: rows.map((row) => row[column]) }],
        column === "stable" ? "Share of the animals" : "Reproductive value (first stage = 1)",
        "Stage",
      );
    },
  );
}

const lifeStage = table("life_stage");
if (lifeStage.length) {
  figure(
    "life-stage",
    "Where the uncertainty comes from",
    "The share of the variation in \u03bb that each rate explains alone. The 20 largest are shown.",
    [{ label: "Scenario", options: distinct(lifeStage, "scenario") }],
    ({ chosen: [name] }) => {
      const rows = where(lifeStage, "scenario", name)
        .sort((a, b) => b.r2 - a.r2)
        .slice(0, 20);
      return bars(
        rows.map((row) => row.rate),
        [{ name: "r\u00b2", values: rows.map((row) => row.r2) }],
        "Share of the variance in \u03bb (r\u00b2)",
        "Rate",
      );
    },
  );
}
