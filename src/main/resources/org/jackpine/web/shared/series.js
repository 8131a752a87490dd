// The marks of charts, as ECharts options.

import { axis, categories, withLegend } from "./axes.js";
import { tip } from "./dom.js";
import { COLOURS, SOFT, brief, colour, dash, known } from "./format.js";

/**
 * @param {object} at
 */
export const referenceLine = (at) => ({
  silent: true,
  symbol: "none",
  precision: 12,
  label: { show: false },
  lineStyle: { color: SOFT, type: "dashed" },
  data: [at],
});

/**
 * A shaded band through [x, low, high] points. It takes its line's name, so that the legend hides both.
 * The first point draws it all. The others draw an empty group, since ECharts fails when it has to take away an item that drew nothing.
 * @param {string} name
 * @param {number[][]} points
 * @param {string} shade
 */
export function band(name, points, shade, opacity = 0.16) {
  const whole = points.filter((point) => point.every(known));
  return {
    name,
    type: "custom",
    silent: true,
    tooltip: { show: false },
    clip: true,
    data: whole,
    encode: { x: 0, y: [1, 2] },
    itemStyle: { color: shade },
    renderItem: (/** @type {Row} */ item, /** @type {Row} */ api) =>
      item.dataIndexInside > 0
        ? { type: "group", children: [] }
        : {
            type: "polygon",
            style: { fill: shade, opacity },
            shape: {
              points: [
                ...whole.map((point) => api.coord([point[0], point[1]])),
                ...whole.map((point) => api.coord([point[0], point[2]])).reverse(),
              ],
            },
          },
  };
}

/**
 * Without a zlevel, ECharts 5.3 complains when it marks a point under the pointer.
 * @param {string} name
 * @param {number[][]} points
 * @param {number} index
 * @param {object} [more]
 */
export function line(name, points, index, more) {
  return {
    id: "line " + name,
    name,
    type: "line",
    data: points,
    showSymbol: false,
    symbol: "circle",
    z: 3,
    zlevel: 0,
    itemStyle: { color: colour(index) },
    lineStyle: { width: 2, type: dash(index) },
    ...more,
  };
}

/**
 * Points with their intervals, one to a row. Each row is {label, value, low, high, colour?}.
 * @param {Record<string, any>[]} rows
 * @param {string} name
 * @param {string} category
 * @param {number} [reference]
 */
export function intervals(rows, name, category, reference, form = brief) {
  const side = categories(
    rows.map((row) => row.label),
    category,
  );
  const spans = rows.map((row, i) => [row.low, row.high, i]).filter((span) => known(span[0]) && known(span[1]));
  const describe = (/** @type {Row} */ row) =>
    tip(row.label, [form(row.value) + (known(row.low) ? ` (${form(row.low)} to ${form(row.high)})` : "")]);
  return {
    height: 90 + 28 * rows.length,
    yAxis: side,
    xAxis: axis(name, false, {
      scale: true,
      splitLine: { show: true, lineStyle: { color: "#e8ecee" } },
      axisLabel: { color: SOFT, formatter: form, hideOverlap: true },
    }),
    tooltip: {
      trigger: "axis",
      axisPointer: { type: "shadow", axis: "y" },
      formatter: (/** @type {Row[]} */ points) =>
        describe(rows[points.find((point) => point.seriesId === "values")?.dataIndex]),
    },
    series: [
      {
        id: "intervals",
        type: "custom",
        data: spans,
        encode: { x: [0, 1], y: 2 },
        renderItem: (/** @type {Row} */ item, /** @type {Row} */ api) => {
          const [[x1, y1], [x2, y2]] = [0, 1].map((end) => api.coord([api.value(end), api.value(2)]));
          return {
            type: "line",
            shape: { x1, y1, x2, y2 },
            style: { stroke: rows[api.value(2)].colour || COLOURS[0], lineWidth: 2.5 },
          };
        },
      },
      {
        id: "values",
        type: "scatter",
        symbolSize: 10,
        z: 3,
        data: rows.map((row, i) => ({
          value: [row.value, i],
          itemStyle: { color: row.colour || COLOURS[0], opacity: 1 },
        })),
        markLine: known(reference) ? referenceLine({ xAxis: reference }) : undefined,
      },
      // An unseen point keeps the reference within the axis.
      { id: "reference", type: "scatter", symbolSize: 0, data: known(reference) ? [[reference, 0]] : [] },
    ],
  };
}

/**
 * Horizontal bars. Each series is {name, values}.
 * @param {string[]} labels
 * @param {{name:string, values:number[]}[]} series
 * @param {string} name
 * @param {string} category
 */
export function bars(labels, series, name, category) {
  const side = categories(labels, category);
  const option = {
    height: 110 + (14 + 14 * series.length) * labels.length,
    yAxis: side,
    xAxis: axis(name, false, { splitLine: { show: true, lineStyle: { color: "#e8ecee" } } }),
    tooltip: {
      trigger: "axis",
      axisPointer: { type: "shadow" },
      formatter: (/** @type {Row[]} */ points) =>
        tip(
          points[0].name,
          points.map((point) => [point.color, `${point.seriesName}: ${brief(point.value)}`]),
        ),
    },
    series: series.map((one, i) => ({
      id: "bars " + one.name,
      name: one.name,
      type: "bar",
      data: one.values,
      barMaxWidth: 18,
      itemStyle: { color: colour(i) },
    })),
  };
  return series.length > 1
    ? withLegend(
        series.map((one) => one.name),
        option,
      )
    : option;
}

/**
 * @param {string} id
 * @param {string} name
 * @param {unknown[][]} points
 * @param {number} index which colour it takes
 * @param {number} size
 */
export function cloud(id, name, points, index, size) {
  return {
    id,
    name,
    type: "scatter",
    symbolSize: size,
    progressive: 0,
    itemStyle: { color: colour(index), opacity: 0.7 },
    data: points,
  };
}
