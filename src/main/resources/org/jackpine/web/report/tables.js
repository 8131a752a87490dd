// The tables of an assessment: the impacts, each unit at each horizon, how many units remain, and when the empty ones fill.

import { data, distinct, table, where } from "./data.js";
import { element, byId } from "../shared/dom.js";
import { animals, known, risk } from "../shared/format.js";

/** The page is given the rows of so many patches, or of the whole population and one group fewer. */
export const MOST_UNITS = 25;
const MOST_COUNTS = 8;
/** A growth ratio says how many pairs it rests on, if they are less than this share of the size ratio's. */
const MOST_PAIRS = 0.98;

/**
 * A column whose cells are all empty is left out.
 * @param {string} id
 * @param {string} title
 * @param {string} about
 * @param {Row[]} rows
 * @param {Record<string, (row: Row) => unknown>} columns
 */
function showTable(id, title, about, rows, columns) {
  const shown = Object.entries(columns).filter(([, cell]) => rows.some((row) => cell(row) !== ""));
  const box = Object.assign(element("section", byId("figures"), null, "listing"), { id });
  element("h2", box, title);
  element("p", box, about, "about");
  const grid = element("table", Object.assign(element("div", box, null, "scroll"), { tabIndex: 0 }));
  grid.dataset.caption = title;
  const header = element("tr", element("thead", grid));
  const body = element("tbody", grid);
  const classOf = (/** @type {string} */ heading) => (/^(Scenario|Unit)$/.test(heading) ? "words" : "");
  shown.forEach(([heading]) => element("th", header, heading, classOf(heading)));
  for (const row of rows) {
    const line = element("tr", body);
    shown.forEach(([heading, cell]) => element("td", line, cell(row), classOf(heading)));
  }
}

/**
 * @param {unknown} value
 * @param {unknown} low
 * @param {unknown} high
 */
const ranged = (value, low, high) => (low === high ? String(value) : `${value} (${low} to ${high})`);

/** @param {Row[]} rows */
const unitOf = (rows) => (/** @type {Row} */ row) => row.group || (rows.some((other) => other.group) ? "All" : "");

/**
 * @param {Row[]} rows
 * @param {string} column
 * @param {string} file
 */
const restIn = (rows, column, file) =>
  distinct(rows, column).length >= MOST_UNITS ? ` Any further rows are in ${file}.` : "";

/**
 * Each unit's rows together.
 * @param {Row[]} rows
 */
const byUnit = (rows) => distinct(rows, "group").flatMap((group) => where(rows, "group", group));

/** @param {string} baseline */
export function showImpacts(baseline) {
  const rows = byUnit(table("impact"));
  if (!rows.length) return;
  const ratio = (/** @type {string} */ column, /** @type {number} */ decimals) => (/** @type {Row} */ row) => {
    const [median, low, high] = ["", "_q025", "_q975"].map((end) => row[column + end]?.toFixed(decimals) ?? "no limit");
    const used = row.pairs - row[column === "size_ratio" ? "pairs_left_out" : "growth_pairs_left_out"];
    if (!used) return "undefined";
    return (
      ranged(median, low, high) +
      (column === "growth_ratio" && used < MOST_PAIRS * (row.pairs - row.pairs_left_out)
        ? `, from only ${used} pairs`
        : "")
    );
  };
  const varies = table("horizons").some((row) => row.q025 !== row.q975);
  const share =
    (/** @type {string} */ column, times = 1) =>
    (/** @type {Row} */ row) =>
      varies ? (times * row[column]).toFixed(1) + "%" : "";
  showTable(
    "impacts",
    "The impact at each horizon",
    `Each ratio is a median over pairs of replicates, with the central 95% of the pairs, and is 1 where a scenario does not differ from “${baseline}”. The size ratio is the counterfactual of population size, and the growth ratio that of yearly growth since the reference year.` +
      (rows.some((row) => !known(row.size_ratio_q975))
        ? " A ratio has no limit where only the baseline has no animals, and is undefined where no pair has any to compare."
        : "") +
      (rows.some((row) => row.growth_pairs_left_out)
        ? " A pair is left out if neither has any animals, and the growth ratio also leaves out those in which either has none in the reference year."
        : "") +
      (varies
        ? " The baseline centile is the share of the baseline’s replicates at or below the scenario’s median, and the scenario centile is the reverse. With no impact both are near 50%, unless many replicates tie, as they do at no animals. “Pairs larger” are those in which the scenario has more animals."
        : "") +
      restIn(rows, "group", "impact.csv"),
    rows,
    {
      Unit: unitOf(rows),
      Scenario: (row) => row.scenario,
      Year: (row) => row.year,
      "Size ratio": ratio("size_ratio", 3),
      "Growth ratio": ratio("growth_ratio", 4),
      "Baseline centile": share("baseline_centile"),
      "Scenario centile": share("plan_centile"),
      "Pairs larger": share("chance_larger", 100),
      "Pairs left out": (row) =>
        rows.some((other) => other.pairs_left_out) ? `${row.pairs_left_out} of ${row.pairs}` : "",
    },
  );
}

export function showHorizons() {
  const rows = byUnit(table("horizons"));
  const hasGroups = rows.some((row) => row.group);
  if (!data.isAssessment && !hasGroups) return;
  const anyFall = rows.some((row) => row.risk > 0);
  showTable(
    "horizons",
    hasGroups ? "Each group at each horizon" : "The population at each horizon",
    "The animals are the median of the replicates, with their central 95%. " +
      (anyFall
        ? "The risk is that of having fallen to the unit’s own threshold by then, or of not yet being founded, with the 95% interval of the simulation’s noise."
        : "No replicate has fallen to its threshold by any horizon.") +
      restIn(rows, "group", "horizons.csv"),
    rows,
    {
      Unit: unitOf(rows),
      Scenario: (row) => (distinct(rows, "scenario").length > 1 ? row.scenario : ""),
      Year: (row) => row.year,
      Animals: (row) => ranged(animals(row.median), animals(row.q025), animals(row.q975)),
      Threshold: (row) => (anyFall ? (row.threshold ?? "") : ""),
      Risk: (row) => (anyFall ? risk(row.risk, row.risk_low, row.risk_high) : ""),
    },
  );
}

export function showRedundancy() {
  const all = table("redundancy");
  const most = all.reduce((top, row) => Math.max(top, row.groups), 0);
  if (most < 2 || (data.groupsOverlap && !data.isAssessment) || all.every((row) => row.chance === 1)) return;
  const shown = Math.min(most, MOST_COUNTS);
  const counts = Array.from({ length: shown }, (_, i) => 1 + Math.round((i * (most - 1)) / (shown - 1)));
  const chance = (/** @type {number} */ count) => (/** @type {Row} */ row) => {
    const found = all.find(
      (other) => other.scenario === row.scenario && other.year === row.year && other.groups === count,
    );
    return found ? risk(found.chance) : "";
  };
  showTable(
    "redundancy",
    "How many groups remain",
    `The chance that at least so many of the ${most} groups have not fallen by that year.` +
      (data.groupsOverlap ? " Some groups hold the same animals, so this overstates the separate units." : ""),
    where(all, "groups", 1),
    {
      Scenario: (row) => (distinct(all, "scenario").length > 1 ? row.scenario : ""),
      Year: (row) => row.year,
      ...Object.fromEntries(
        counts.map((count) => [count === most ? `All ${most}` : `${count} or more`, chance(count)]),
      ),
    },
  );
}

export function showColonisation() {
  const listed = table("colonisation");
  // A group of one patch would repeat that patch's row.
  const isRepeated = (/** @type {Row} */ row) =>
    row.patch &&
    row.chance > 0 &&
    row.chance < 1 &&
    listed.some(
      (other) => other.group && ["scenario", "chance", "mean_year"].every((column) => other[column] === row[column]),
    );
  const repeated = distinct(listed.filter(isRepeated), "patch");
  const all = listed.filter((row) => !repeated.includes(row.patch));
  if (!all.some((row) => row.chance > 0)) return;
  const nameOf = (/** @type {Row} */ row) => (row.group ? `Group ${row.group}` : `Patch ${row.patch}`);
  showTable(
    "colonisation",
    "When the empty places are first colonised",
    "A place is colonised when it first holds an animal, however that came, and it may be lost again. The years are those by which so many of all the replicates have been colonised." +
      restIn(listed, "patch", "colonisation.csv"),
    [...new Set(all.map(nameOf))].flatMap((name) => all.filter((row) => nameOf(row) === name)),
    {
      Unit: nameOf,
      Scenario: (row) => (distinct(all, "scenario").length > 1 ? row.scenario : ""),
      "Chance by the end": (row) => risk(row.chance),
      "2.5% by": (row) => row.year_q025 ?? "not reached",
      "Half by": (row) => row.year_median ?? "not reached",
      "97.5% by": (row) => row.year_q975 ?? "not reached",
    },
  );
}
