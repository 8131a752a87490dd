// The figure of a search for a limit.

import { data, distinct, table, where } from "./data.js";
import { figure } from "./figure.js";
import { alongX, axis, withLegend } from "../shared/axes.js";
import { INK, brief, colour, known } from "../shared/format.js";
import { measureAxis, measureFormat } from "../shared/measures.js";
import { band, line, referenceLine } from "../shared/series.js";

const curve = table("curve");
const scenarios = distinct(curve, "scenario");
const crossings = table("solution").filter((row) => known(row.value));

figure(
  "curve",
  "Where the result crosses the target",
  "Lines join the values that were tried, and bands show the simulation noise. The dashed line is the target, and diamonds mark the crossings.",
  [],
  () =>
    withLegend(scenarios, {
      height: 430,
      xAxis: axis(data.parameter + " (in the scenario file's units)", false, { min: "dataMin", max: "dataMax" }),
      yAxis: measureAxis(data.column),
      tooltip: alongX((value) => `${data.parameter} = ${brief(value)}`, measureFormat(data.column)),
      series: [
        ...scenarios.map((name, i) =>
          line(
            name,
            where(curve, "scenario", name).map((row) => [row.value, row.result, row.low, row.high]),
            i,
          ),
        ),
        ...scenarios.map((name, i) =>
          band(
            name,
            where(curve, "scenario", name).map((row) => [row.value, row.low, row.high]),
            colour(i),
          ),
        ),
        {
          id: "crossings",
          name: "target",
          type: "scatter",
          symbol: "diamond",
          symbolSize: 13,
          z: 5,
          itemStyle: { color: INK, opacity: 1 },
          data: crossings.map((row) => [row.value, data.target]),
          markLine: referenceLine({ yAxis: data.target }),
        },
        {
          id: "reference",
          type: "scatter",
          symbolSize: 0,
          tooltip: { show: false },
          data: [[curve[0].value, data.target]],
        },
      ],
    }),
);
