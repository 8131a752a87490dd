// The frames of charts, as ECharts options.

import { tip } from "./dom.js";
import { INK, SOFT, brief, known } from "./format.js";

const pageWidth = () => Math.min(960, window.innerWidth) - 32;

/**
 * @param {string} name
 * @param {boolean} upright
 * @param {object} [more]
 */
export function axis(name, upright, more) {
  return {
    type: "value",
    splitNumber: upright || pageWidth() > 500 ? 5 : 3,
    name,
    nameLocation: "middle",
    nameGap: upright ? 58 : 30,
    nameTextStyle: { color: INK, fontSize: pageWidth() > 500 ? 13 : 11 },
    axisLine: { show: !upright, onZero: false, lineStyle: { color: SOFT } },
    axisTick: { show: !upright },
    axisLabel: { color: SOFT, formatter: brief, hideOverlap: true },
    splitLine: { show: upright, lineStyle: { color: "#e8ecee" } },
    ...more,
  };
}

export const yearAxis = () =>
  axis("Year", false, {
    min: "dataMin",
    max: "dataMax",
    minInterval: 1,
    axisLabel: { color: SOFT, formatter: String, padding: [0, 4], showMinLabel: true, hideOverlap: true },
  });

/**
 * Categories from the top down, with room for their names.
 * @param {string[]} labels
 * @param {string} name
 */
export function categories(labels, name) {
  const width = Math.min(330, 0.33 * pageWidth(), 7.2 * Math.max(...labels.map((label) => String(label).length)) + 10);
  return {
    left: width + 50,
    axis: {
      type: "category",
      data: labels.map(String),
      inverse: true,
      name,
      nameLocation: "middle",
      nameGap: width + 24,
      nameTextStyle: { color: INK, fontSize: 13 },
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { color: INK, interval: 0, width, overflow: "truncate" },
    },
  };
}

/**
 * A legend above the plot, and the grid that leaves room for its lines.
 * @param {string[]} names
 * @param {Record<string,any>} option
 */
export function withLegend(names, option) {
  const width = names.reduce((sum, name) => sum + 7 * String(name).length + 48, 0);
  const lines = Math.ceil(width / (pageWidth() - 150));
  return {
    ...option,
    legend: {
      data: names,
      top: 4,
      left: pageWidth() < 500 ? 4 : 70,
      itemGap: 14,
      textStyle: { color: INK },
      type: lines > 4 ? "scroll" : "plain",
    },
    grid: { left: 80, right: 24, bottom: 50, ...option.grid, top: 22 + 24 * (lines > 4 ? 1 : lines) },
  };
}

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
          .filter((point) => point.seriesType !== "custom")
          .map((point) => [
            point.color,
            `${point.seriesName}: ${form(point.value[1])}` +
              (known(point.value[2]) ? ` (${form(point.value[2])} to ${form(point.value[3])})` : ""),
          ]),
      ),
  };
}
