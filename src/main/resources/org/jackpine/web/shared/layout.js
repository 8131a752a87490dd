// Makes room in a chart for its legend and its labels, at whatever width it is drawn. Text is wrapped, and never cut.

import { widthOf, wrapped } from "./text.js";

const LINE = 15;
const EDGE = 8;
const LEGEND_GAP = 12;
const LEGEND_MARK = 30;
const NARROW = 500;

/**
 * A legend that wraps, and the height that it takes.
 * @param {Row | undefined} legend
 * @param {number} width of the chart
 */
export function fittedLegend(legend, width) {
  if (!legend) return { height: 0 };
  const room = width - 2 * EDGE - 10;
  const linesOf = (/** @type {string} */ name) => wrapped(name, room - LEGEND_MARK);
  let [height, rowHeight, used] = [0, 0, 0];
  for (const name of legend.data) {
    const lines = linesOf(String(name));
    const wide = LEGEND_MARK + Math.max(...lines.map((line) => widthOf(line))) + 2;
    if (used > 0 && used + wide > room) [height, rowHeight, used] = [height + rowHeight + LEGEND_GAP, 0, 0];
    used += wide + LEGEND_GAP;
    rowHeight = Math.max(rowHeight, LINE * lines.length);
  }
  return {
    height: height + rowHeight + 18,
    legend: {
      ...legend,
      top: 2,
      left: EDGE - 5,
      width: room,
      itemGap: LEGEND_GAP,
      textStyle: { ...legend.textStyle, lineHeight: LINE },
      formatter: (/** @type {string} */ name) => linesOf(name).join("\n"),
    },
  };
}

/**
 * Categories take up to two fifths of the width, and their rows grow to hold the longest.
 * @param {Row} axis
 * @param {number} width
 */
function fittedCategories(axis, width) {
  const linesOf = (/** @type {string} */ label) => wrapped(label, Math.min(330, 0.4 * width));
  const labels = /** @type {string[]} */ (axis.data).map(linesOf);
  return {
    side: Math.max(0, ...labels.flat().map((line) => widthOf(line))),
    height: labels.length * Math.max(0, 13 * Math.max(1, ...labels.map((lines) => lines.length)) - 22),
    axisLabel: {
      ...axis.axisLabel,
      lineHeight: 13,
      formatter: (/** @type {string} */ label) => linesOf(label).join("\n"),
    },
  };
}

/**
 * An option with its margins and its height worked out. One that places several plots itself keeps its own.
 * @param {Row} drawing an ECharts option, with the height that it would like
 * @param {number} width
 * @returns {Row}
 */
export function laidOut({ height = 380, ...option }, width) {
  const { height: above, legend } = fittedLegend(option.legend, width);
  if (Array.isArray(option.grid)) return { ...option, legend, height };
  const isByCategory = option.yAxis.type === "category";
  const rows = isByCategory
    ? fittedCategories(option.yAxis, width)
    : { side: 60, height: 0, axisLabel: option.yAxis.axisLabel };
  const across = (/** @type {string} */ name, /** @type {number} */ room) =>
    wrapped(name, room, (text) => widthOf(text, 13));
  const xName = across(option.xAxis.name, width - rows.side - 5 * EDGE);
  const yName = across(option.yAxis.name, isByCategory ? width : width - rows.side - 2 * EDGE);
  return {
    ...option,
    legend,
    height: (width < NARROW && !isByCategory ? Math.min(height, 300) : height) + rows.height + Math.max(0, above - 33),
    grid: {
      containLabel: true,
      left: EDGE + 4,
      right: 30,
      top: above + 14 + LINE * yName.length,
      bottom: 18 + LINE * xName.length,
    },
    xAxis: { ...option.xAxis, name: xName.join("\n"), splitNumber: width - rows.side < NARROW ? 3 : 5 },
    yAxis: { ...option.yAxis, name: yName.join("\n"), axisLabel: rows.axisLabel },
  };
}
