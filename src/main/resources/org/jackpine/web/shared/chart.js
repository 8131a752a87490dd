// Draws an ECharts option in an element.

/** @type {Record<string, any>} Every chart of the page, by its id. */
export const charts = {};
Object.assign(window, { charts });

/**
 * @param {string} id
 * @param {HTMLElement} holder
 * @param {Record<string, any>} drawing an ECharts option, with a height
 */
export function drawChart(id, holder, { height = 380, ...option }) {
  holder.style.height = height + "px";
  const chart = (charts[id] ??= echarts.init(holder, null, { renderer: "svg" }));
  chart.resize();
  chart.setOption(
    {
      animation: false,
      backgroundColor: "#fff",
      textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
      grid: { left: 80, right: 24, top: 20, bottom: 50 },
      ...option,
      tooltip: { confine: true, ...option.tooltip },
    },
    true,
  );
  // A viewBox lets print scale the chart to the paper.
  holder.querySelector("svg")?.setAttribute("viewBox", `0 0 ${holder.clientWidth} ${height}`);
}

/** @param {string} id of a chart whose element is leaving the page */
export function dropChart(id) {
  charts[id]?.dispose();
  delete charts[id];
}
