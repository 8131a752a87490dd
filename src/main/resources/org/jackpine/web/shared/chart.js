// Draws an ECharts option in an element, or as a drawing of its own.

import { element } from "./dom.js";
import { laidOut } from "./layout.js";
import { SAVED_WIDTH, blankDrawing } from "./svg.js";
import { FONT } from "./text.js";

/** @type {Record<string, any>} Every chart of the page, by its id. */
export const charts = {};
Object.assign(window, { charts });

/**
 * @param {any} chart
 * @param {Row} option
 */
const show = (chart, option) =>
  chart.setOption(
    {
      animation: false,
      backgroundColor: "#fff",
      textStyle: { fontFamily: FONT },
      ...option,
      tooltip: { confine: true, ...option.tooltip },
    },
    true,
  );

/**
 * @param {string} id
 * @param {HTMLElement} holder
 * @param {Row} drawing an ECharts option, with a height
 */
export function drawChart(id, holder, drawing) {
  const { height, ...option } = laidOut(drawing, holder.clientWidth || SAVED_WIDTH);
  holder.style.height = height + "px";
  const chart = (charts[id] ??= echarts.init(holder, null, { renderer: "svg" }));
  chart.resize();
  show(chart, option);
  // A viewBox lets print scale the chart to the paper.
  holder.querySelector("svg")?.setAttribute("viewBox", `0 0 ${holder.clientWidth} ${height}`);
}

/**
 * The whole chart, at the width at which drawings are saved.
 * @param {Row} drawing
 */
export function chartDrawing(drawing) {
  const { height, ...option } = laidOut(drawing, SAVED_WIDTH);
  const holder = element("div");
  const chart = echarts.init(holder, null, { renderer: "svg", width: SAVED_WIDTH, height });
  show(chart, option);
  chart.getZr().flush();
  const whole = blankDrawing(SAVED_WIDTH, height);
  whole.svg.append(...[...(holder.querySelector("svg")?.children ?? [])].map((part) => part.cloneNode(true)));
  chart.dispose();
  return whole;
}

/** @param {string} id of a chart whose element is leaving the page */
export function dropChart(id) {
  charts[id]?.dispose();
  delete charts[id];
}
