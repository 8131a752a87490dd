// The figures of a fit.

import { distinct, table, where } from "./data.js";
import { figure } from "./figure.js";
import { alongX, axis, yearAxis } from "../shared/axes.js";
import { colour } from "../shared/format.js";
import { band, bars, intervals, line } from "../shared/series.js";

const models = table("models");
const modelChoice = { label: "Model", options: distinct(models, "model") };
const MOST_ROWS = 80;

if (models.length > 1) {
  figure(
    "models",
    "Support for each model",
    "A model's weight is its share of the evidence among these models.",
    [],
    () =>
      bars(
        models.map((row) => row.model),
        [{ name: "weight", values: models.map((row) => row.weight) }],
        "Weight (share of the evidence)",
        "Model",
      ),
  );
}

const flagged = (/** @type {string} */ label, /** @type {Row} */ row) => label + (row.note ? ` (${row.note})` : "");
const rates = table("rates").filter((row) => row.parameter !== "abundance");
const abundance = table("abundance");
for (const parameter of distinct(rates, "parameter")) {
  const own = where(rates, "parameter", parameter);
  const name = parameter[0].toUpperCase() + parameter.slice(1).replace("_", " ");
  if (own.every((row) => row.note === "fixed")) continue;
  figure(
    "rates-" + parameter,
    name,
    `Estimates with 95% intervals${own.length > MOST_ROWS ? `, for at most the first ${MOST_ROWS} groups` : ""}.`,
    [{ label: "Model", options: distinct(own, "model") }],
    ({ chosen: [model] }) =>
      intervals(
        where(own, "model", model)
          .slice(0, MOST_ROWS)
          .map((row) => ({
            label: flagged(row.group || "all", row),
            value: row.estimate,
            low: row.low,
            high: row.high,
            colour: colour(row.note ? 7 : 0),
          })),
        `${name} (${own[0].unit})`,
        "Group",
      ),
  );
}

if (abundance.length) {
  figure(
    "abundance",
    "Abundance over the sites",
    "The posterior mean of the total in each year, with its 95% band.",
    [],
    () => ({
      xAxis: yearAxis(),
      yAxis: axis("Abundance (animals)", true),
      tooltip: alongX(String),
      series: [
        line(
          "abundance",
          abundance.map((row) => [row.year, row.abundance, row.low, row.high]),
          0,
        ),
        band(
          "abundance",
          abundance.map((row) => [row.year, row.low, row.high]),
          colour(0),
        ),
      ],
    }),
  );
}

const estimates = table("estimates");
if (estimates.length) {
  figure(
    "estimates",
    "Coefficients",
    "On the link scale, with 95% intervals. An effect whose interval crosses 0 is not clear.",
    [modelChoice],
    ({ chosen: [model] }) =>
      intervals(
        where(estimates, "model", model)
          .slice(0, MOST_ROWS)
          .map((row) => ({
            label: flagged(`${row.parameter}: ${row.term}`, row),
            value: row.estimate,
            low: row.low,
            high: row.high,
            colour: colour(row.note ? 7 : 0),
          })),
        "Coefficient (logit or log scale)",
        "Term",
        0,
      ),
  );
}
