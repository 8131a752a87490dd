// The frames of charts, as ECharts options.

import { tip } from "./dom.js";
import { INK, SOFT, brief, known, percent } from "./format.js";

/**
 * @param {string} name
 * @param {boolean} upright
 * @param {Row} [more]
 */
export function axis(name, upright, more) {
  return {
    type: "value",
    name,
    nameLocation: upright ? "end" : "middle",
    nameGap: upright ? 12 : 28,
    nameTextStyle: { color: INK, fontSize: 13, lineHeight: 15, ...(upright && { align: "left" }) },
    axisLine: { show: !upright, onZero: false, lineStyle: { color: SOFT } },
    axisTick: { show: !upright },
    splitLine: { show: upright, lineStyle: { color: "#e8ecee" } },
    ...more,
    // The margin keeps the first label along the foot clear of the lowest one up the side.
    axisLabel: {
      margin: upright ? 8 : 11,
      ...(more?.axisLabel ?? { color: SOFT, formatter: brief, hideOverlap: true }),
    },
  };
}

export const yearAxis = () =>
  axis("Year", false, {
    min: "dataMin",
    max: "dataMax",
    minInterval: 1,
    axisLabel: { color: SOFT, formatter: String, padding: [0, 4], showMinLabel: true, hideOverlap: true },
  });

/** @param {string} name */
export const chanceAxis = (name) =>
  axis(name, true, { axisLabel: { color: SOFT, formatter: percent, hideOverlap: true } });

/**
 * Categories from the top down.
 * @param {string[]} labels
 * @param {string} name
 */
export const categories = (labels, name) => ({
  type: "category",
  data: labels.map(String),
  inverse: true,
  name,
  nameLocation: "start",
  nameGap: 6,
  nameTextStyle: { color: SOFT, fontSize: 13, align: "left" },
  axisLine: { show: false, onZero: false },
  axisTick: { show: false },
  axisLabel: { color: INK, interval: 0 },
});

/**
 * @param {string[]} names
 * @param {Row} option
 */
export const withLegend = (names, option) => ({ ...option, legend: { data: names, textStyle: { color: INK } } });

/**
 * A tooltip that lists every line at one x. A point's third and fourth values are its interval.
 * @param {(x:number)=>string} heading
 */
export function alongX(heading, form = brief) {
  return {
    trigger: "axis",
    formatter: (/** @type {Row[]} */ points) =>
      tip(
        heading(points[0].value[0]),
        points
          .filter((point) => point.seriesType !== "custom" && point.seriesId !== "level")
          .map((point) => [
            point.color,
            `${point.seriesName}: ${form(point.value[1])}` +
              (known(point.value[2]) ? ` (${form(point.value[2])} to ${form(point.value[3])})` : ""),
          ]),
      ),
  };
}
