// The charts of a run over the years: its animals, its risk, its ratio to the baseline, and each group.

import { data, distinct, table, where } from "./data.js";
import { figure } from "./figure.js";
import { MOST_UNITS } from "./tables.js";
import { alongX, axis, chanceAxis, withLegend, yearAxis } from "../shared/axes.js";
import { INK, brief, colour, known, percent } from "../shared/format.js";
import { fittedLegend } from "../shared/layout.js";
import { band, line, referenceLine } from "../shared/series.js";
import { wrapped, widthOf } from "../shared/text.js";

/**
 * A menu of which scenarios get a band. Many bands hide one another.
 * @param {string[]} names
 */
function bandChoice(names, allFirst = false) {
  const options = [...names.map((name) => [name]), ...(names.length > 1 ? [names] : [])];
  const labels = [...names, "every scenario"].slice(0, options.length);
  const turn = (/** @type {any[]} */ items) => (allFirst ? [...items.slice(-1), ...items.slice(0, -1)] : items);
  return { label: "Band for", options: turn(options), names: turn(labels) };
}

/**
 * @param {Row[]} rows
 * @param {string[]} scenarios all of them, which fixes their colours
 * @param {string[]} columns of the line, and of the ends of its band
 * @param {string[]} banded
 * @returns {object[]}
 */
function linesAndBands(rows, scenarios, columns, banded) {
  const points = (/** @type {string} */ name, /** @type {string[]} */ some) =>
    where(rows, "scenario", name).map((row) => [row.year, ...some.map((column) => row[column])]);
  return [
    ...distinct(rows, "scenario").map((name) => line(name, points(name, columns), scenarios.indexOf(name))),
    ...banded.map((name) =>
      band(name, points(name, columns.slice(1)), colour(scenarios.indexOf(name)), banded.length > 1 ? 0.1 : 0.18),
    ),
  ];
}

/**
 * One scenario needs no legend.
 * @param {string[]} names
 * @param {Row} option
 */
const named = (names, option) => (names.length > 1 ? withLegend(names, option) : option);

/** @param {string[]} scenarios */
export function showTrajectories(scenarios) {
  const trajectory = table("trajectory");
  const years = distinct(trajectory, "year");
  const counts = (data.census || []).filter(
    (/** @type {number[]} */ [year]) => year >= Math.min(...years) && year <= Math.max(...years),
  );
  const varies = trajectory.some((row) => row.q025 !== row.q975);
  const diamonds = {
    id: "census",
    name: "census counts",
    type: "scatter",
    symbol: "diamond",
    symbolSize: 11,
    z: 5,
    data: counts,
    itemStyle: { color: INK, opacity: 1 },
  };
  figure(
    "trajectories",
    data.census ? "The counts against the model" : "Abundance over time",
    (varies ? "A band holds the central 95% of the replicates." : "") +
      (data.census ? " Diamonds are the census, after scaling." : ""),
    varies ? [{ label: "Lines", options: ["mean", "median"] }, bandChoice(scenarios)] : [],
    ({ chosen: [middle = "mean", banded = []] }) =>
      named(counts.length ? [...scenarios, "census counts"] : scenarios, {
        height: 350,
        xAxis: yearAxis(),
        yAxis: axis(
          `${varies ? (middle === "mean" ? "Mean abundance" : "Median abundance") : "Abundance"} (${data.counted || "animals"})`,
          true,
        ),
        tooltip: alongX(String),
        series: [
          ...linesAndBands(trajectory, scenarios, [middle, "q025", "q975"], banded),
          ...(counts.length ? [diamonds] : []),
        ],
      }),
  );
}

/** @param {string[]} scenarios */
export function showRiskOverTime(scenarios) {
  const trajectory = table("trajectory");
  if (!trajectory.some((row) => row.extinct > 0)) return;
  figure(
    "extinction",
    "Risk over time",
    `The chance of ${data.riskOf}${data.riskOf.includes(",") ? "," : ""} by each year.` +
      (data.isFounded
        ? " A population that is being founded counts only if it never takes, or is lost after the releases end."
        : ""),
    [],
    () =>
      named(scenarios, {
        height: 320,
        xAxis: yearAxis(),
        yAxis: chanceAxis("Risk so far"),
        tooltip: alongX(String, percent),
        series: linesAndBands(trajectory, scenarios, ["extinct"], []),
      }),
  );
}

/** @param {string[]} scenarios */
export function showRatios(scenarios) {
  const ratios = table("ratio_trajectory");
  if (!ratios.some((row) => known(row.size_ratio) && row.size_ratio !== 1)) return;
  const names = distinct(ratios, "scenario");
  const varies = ratios.some((row) => row.size_ratio_q025 !== row.size_ratio_q975);
  figure(
    "ratios",
    "Size beside the baseline",
    `A scenario’s animals divided by those of “${scenarios[0]}”. Below the dashed line, the population is smaller.` +
      (varies
        ? " A line is the median over pairs of replicates, and a band holds the central 95% of the pairs. A pair in which neither has animals is left out."
        : ""),
    varies ? [bandChoice(names, names.length <= 3)] : [],
    ({ chosen: [banded = []] }) =>
      withLegend(names, {
        height: 340,
        xAxis: yearAxis(),
        yAxis: axis("Size ratio", true, { scale: true }),
        tooltip: alongX(String),
        series: [
          ...linesAndBands(ratios, scenarios, ["size_ratio", "size_ratio_q025", "size_ratio_q975"], banded),
          {
            id: "level",
            type: "scatter",
            symbolSize: 0,
            silent: true,
            tooltip: { show: false },
            data: [[ratios[0].year, 1]],
            markLine: referenceLine({ yAxis: 1 }),
          },
        ],
      }),
  );
}

/**
 * The places of some small charts in rows, each under its own name.
 * @param {string[]} groups
 * @param {number} width
 * @param {number} top
 */
function panels(groups, width, top) {
  const across = Math.min(
    groups.length,
    Math.max(1, Math.floor(width / (width < 500 ? 170 : 240))),
    groups.length === 4 ? 2 : 4,
  );
  const wide = width / across;
  const titles = groups.map((group) => wrapped(group, wide - 60, (text) => widthOf(text, 13, "bold")));
  const heading = 14 + 15 * Math.max(...titles.map((lines) => lines.length));
  const tall = heading + (across === 1 ? 240 : 170);
  return {
    height: top + tall * Math.ceil(groups.length / across),
    titles: titles.map((lines) => lines.join("\n")),
    grid: groups.map((_, i) => ({
      containLabel: true,
      left: 8 + wide * (i % across),
      width: wide - 30,
      top: top + heading + tall * Math.floor(i / across),
      height: tall - heading - 30,
    })),
  };
}

/** @param {string[]} scenarios */
export function showGroups(scenarios) {
  const rows = table("group_trajectory");
  const groups = distinct(rows, "group");
  if (!groups.length) return;
  const columns = rows.some((row) => row.risk > 0) ? ["mean", "risk"] : ["mean"];
  figure(
    "groups",
    "Each group over time",
    (columns.length > 1
      ? "The mean animals in each group, or the share of the replicates in which it has fallen or is not yet founded."
      : "The mean animals in each group.") +
      (groups.length > 1 ? " Each chart of animals has a scale of its own." : "") +
      (groups.length >= MOST_UNITS ? " Any further groups are in group_trajectory.csv." : ""),
    [{ label: "Show", options: columns, names: ["mean animals", "chance of having fallen"].slice(0, columns.length) }],
    ({ chosen: [column], width }) => {
      const { height, titles, grid } = panels(
        groups,
        width,
        scenarios.length > 1 ? fittedLegend({ data: scenarios }, width).height : 0,
      );
      return named(scenarios, {
        height,
        grid,
        xAxis: groups.map((_, gridIndex) => ({
          ...yearAxis(),
          gridIndex,
          interval: Math.ceil((rows.reduce((last, row) => Math.max(last, row.year), -Infinity) - rows[0].year) / 2),
          nameGap: 25,
          nameTextStyle: { fontSize: 11 },
        })),
        yAxis: titles.map((title, gridIndex) => ({
          ...(column === "mean" ? axis(title, true) : { ...chanceAxis(title), max: 1 }),
          gridIndex,
          splitNumber: 3,
          nameTextStyle: { color: INK, fontSize: 13, lineHeight: 15, fontWeight: "bold", align: "left" },
        })),
        tooltip: alongX(String, column === "mean" ? brief : percent),
        series: groups.flatMap((group, i) =>
          scenarios.map((name, index) => {
            const points = where(where(rows, "group", group), "scenario", name).map((row) => [row.year, row[column]]);
            return line(name, points, index, { id: `${group}: ${name}`, xAxisIndex: i, yAxisIndex: i });
          }),
        ),
      });
    },
  );
}
