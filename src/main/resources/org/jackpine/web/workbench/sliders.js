// Sliders for the parameters, with a projection that follows them: first roughly, and then in full.

import { alongX, axis, yearAxis } from "../shared/axes.js";
import { drawChart } from "../shared/chart.js";
import { button, byId, element } from "../shared/dom.js";
import { brief, colour, percent } from "../shared/format.js";
import { band, line } from "../shared/series.js";
import { ask } from "./api.js";
import { edit, opened } from "./file.js";

const ROUGH = 50;
const PAUSE = 200;

/** @type {Record<string, number>} The values that differ from the file's. */
let values = {};
/** @type {number[][]} The projection under the file's own values. */
let asWritten = [];
let moves = 0;
let busy = false;

/** @param {{years: number[][], risk: number, riskOf: string, caveats: string[], replicates: number, whole: boolean}} result */
function plot(result) {
  const { years, risk, riskOf, caveats, replicates, whole } = result;
  window.onresize = () => byId("projection").offsetParent && plot(result);
  byId("outlook").textContent = [
    `Risk of ${riskOf} ${percent(risk)}, ending with a mean of ${brief(years.at(-1)[1])}.`,
    whole ? `From all ${brief(replicates)} replicates.` : `Rough: from ${brief(replicates)} replicates.`,
    ...caveats,
  ].join(" ");
  const moved = Object.keys(values).length > 0;
  if (!moved) asWritten = years;
  drawChart("projection", byId("projection"), {
    xAxis: yearAxis(),
    yAxis: axis("Abundance (animals)", true),
    tooltip: alongX(String),
    series: [
      line("mean", years, 0),
      ...(moved
        ? [
            line(
              "as in the file",
              asWritten.map((row) => row.slice(0, 2)),
              1,
              { lineStyle: { type: "dashed", width: 1.5 } },
            ),
          ]
        : []),
      band(
        "mean",
        years.map(([year, , low, high]) => [year, low, high]),
        colour(0),
      ),
    ],
  });
}

/** @param {number} [replicates] */
const project = (replicates) => ask("project", { file: opened.file, scenario: opened.plan, values, replicates });

/** One rough request is out at a time, and a full one that a later move has overtaken is dropped. */
async function follow() {
  moves++;
  if (busy) return;
  busy = true;
  let shown;
  const failed = (/** @type {Error} */ fault) => (byId("outlook").textContent = fault.message);
  while (shown !== moves) {
    shown = moves;
    await project(ROUGH).then(plot, failed);
  }
  busy = false;
  await new Promise((resolve) => setTimeout(resolve, PAUSE));
  if (shown === moves) await project().then((full) => shown === moves && plot(full), failed);
}

/** @param {Element} parent */
export function sliders(parent) {
  values = {};
  asWritten = [];
  element(
    "p",
    parent,
    "Move a slider to see what would happen. The file changes only when you keep the values.",
    "help",
  );
  for (const [name, value] of Object.entries(opened.found.parameters ?? {})) {
    const row = element("label", parent, null, "field");
    element("span", row, name);
    const [min, max] = value >= 0 && value <= 1 ? [0, 1] : [Math.min(0, 2 * value), Math.max(0, 2 * value)];
    const slider = Object.assign(element("input", row), {
      type: "range",
      id: `slider ${name}`,
      min,
      max,
      step: 10 ** Math.floor(Math.log10((max - min) / 100)),
      value,
    });
    const shown = element("output", row, brief(value));
    slider.oninput = () => {
      values[name] = Number(slider.value);
      shown.textContent = brief(values[name]);
      follow();
    };
  }
  if (parent.querySelector("input"))
    button(parent, "Keep these values", () =>
      Object.entries(values).forEach(([name, value]) => edit(["parameters", name], String(value))),
    );
  else element("p", parent, "This model has no parameters yet. Add one under Life cycle, and use it in a rate.");
  follow();
}
