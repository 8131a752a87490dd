// The map of a run's patches.

import { panel } from "./figure.js";
import { brief, known, percent } from "../shared/format.js";
import { SEQUENTIAL, diverging } from "../shared/legend.js";
import { createMap } from "../shared/map.js";

const MOST_FLOWS = 60;
const RESULTS = [
  { key: "occupancy", name: "chance of being occupied", format: percent },
  { key: "mean", name: "mean abundance", format: brief },
  { key: "capacity", name: "capacity", format: brief },
  { key: "growth", name: "local growth (below 1 is a sink)", format: brief },
];

/** @param {number[]} values */
const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/**
 * The busiest links of a year, with both directions together.
 * @param {Record<string, any>[]} rows
 * @param {string[]} ids
 */
function busiest(rows, ids) {
  const index = new Map(ids.map((id, i) => [id, i]));
  const links = new Map();
  for (const row of rows) {
    const [from, to] = [index.get(row.from) ?? -1, index.get(row.to) ?? -1].sort((a, b) => a - b);
    if (from >= 0 && row.arriving > 0)
      links.set(`${from} ${to}`, { from, to, animals: row.arriving + (links.get(`${from} ${to}`)?.animals ?? 0) });
  }
  const main = [...links.values()].sort((a, b) => b.animals - a.animals).slice(0, MOST_FLOWS);
  return main.map(({ from, to, animals }) => ({
    from,
    to,
    weight: animals / main[0].animals,
    text: `${brief(animals)} a year cross between ${ids[from]} and ${ids[to]}`,
  }));
}

/**
 * @param {{inDegrees: boolean, shapes: import("../shared/map.js").Shapes[], scenarios: {name: string, frames: Record<string, any>[]}[]}} maps
 * @param {Record<string, any>[]} flows
 * @param {string} [harmful] the scenario of an assessment that does most harm. The map opens on its difference from the baseline
 */
export function patchMap(maps, flows, harmful) {
  const { scenarios } = maps;
  const names = scenarios.map((one) => one.name);
  const steps = Math.max(...scenarios.map((one) => one.frames.length));
  let plan = scenarios[0];
  // Where every patch stays occupied, occupancy would give them all one colour.
  const isAllOccupied = plan.frames[plan.frames.length - 1].occupancy.every(
    (/** @type {number} */ share) => share > 0.8,
  );
  const harmed = Math.max(0, names.indexOf(harmful ?? ""));
  const results = isAllOccupied || harmed ? [RESULTS[1], RESULTS[0], ...RESULTS.slice(2)] : RESULTS;
  const frameAt = (/** @type {number} */ step) =>
    plan.frames[Math.round((step * (plan.frames.length - 1)) / (steps - 1))];
  const { box, chosen } = panel(
    "map",
    "The patches",
    "Each patch is shaded by a result, unless it has none. Where a patch is a dot, a larger one has more capacity.",
    [
      { label: "Scenario", options: scenarios, names, first: harmed },
      { label: "Colour", options: results, names: results.map((one) => one.name) },
      {
        label: "Minus",
        options: scenarios.length > 1 ? [null, ...scenarios] : [null],
        names: ["nothing", ...names],
        first: harmed ? 1 : 0,
      },
      { label: "Year", slider: steps, describe: (step) => frameAt(step).year },
    ],
    redraw,
    () => map.drawing(),
  );
  /** @type {import("../shared/map.js").PatchMap} */
  const map = createMap("map", box, maps);

  function redraw() {
    plan = chosen()[0];
    const [, { key, name, format }, other, step] = chosen();
    const now = frameAt(step);
    const shapes = maps.shapes[now.shapes];
    let values = now[key];
    let scale =
      key === "growth"
        ? diverging(0.25, format, 1)
        : {
            colours: SEQUENTIAL,
            min: 0,
            max:
              key === "occupancy"
                ? 1
                : largest(scenarios.flatMap((one) => one.frames.map((each) => largest(each[key])))),
            format,
          };
    if (other) {
      const then = other.frames.find((/** @type {Row} */ each) => each.year === now.year);
      /** @type {Map<string, number>} */
      const theirs = new Map(then ? maps.shapes[then.shapes].ids.map((id, i) => [id, then[key][i]]) : []);
      values = shapes.ids.map((id, i) =>
        known(theirs.get(id)) && known(now[key][i]) ? now[key][i] - Number(theirs.get(id)) : null,
      );
      scale = diverging(largest(values), format);
    }
    map.show({
      shapes,
      values,
      sizes: now.capacity,
      scale: { ...scale, name: other ? `difference in ${name}` : name },
      backdrop: maps.shapes[plan.frames[0].shapes].backdrop,
      flows: busiest(
        flows.filter((row) => row.scenario === plan.name && row.first_year <= now.year && now.year <= row.last_year),
        shapes.ids,
      ),
      describe: (i) => [
        ...RESULTS.map((one) => `${one.name}: ${one.format(now[one.key][i])}`),
        ...(other ? [`difference: ${format(values[i])}`] : []),
      ],
    });
  }
  redraw();
}
