// The pieces that every report's figures are made of. Users' text reaches the page only through textContent.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const charts = {};
// Okabe and Ito's colours, which readers with any common colour blindness can tell apart. Past eight, dashes differ too.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8c8c"];
const INK = "#1f2a30";
const SOFT = "#55636b";

const colour = (index) => COLOURS[index % COLOURS.length];
const dash = (index) => ["solid", "dashed", "dotted"][Math.floor(index / COLOURS.length) % 3];
const distinct = (rows, column) => [...new Set(rows.map((row) => row[column]))];
const where = (rows, column, value) => rows.filter((row) => row[column] === value);
const known = (value) => value !== null && value !== undefined;
const percent = (share) => (known(share) ? brief(100 * share) + "%" : "undefined");

function table(name) {
  const [columns, ...rows] = data[name] || [[]];
  return rows.map((cells) => Object.fromEntries(columns.map((column, i) => [column, cells[i]])));
}

function brief(value) {
  if (!known(value)) return "undefined";
  return value.toLocaleString("en", Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
}

function element(tag, parent, text, className) {
  const node = document.createElement(tag);
  if (known(text)) node.textContent = text;
  if (className) node.className = className;
  if (parent) parent.append(node);
  return node;
}

/** A tooltip from a heading and lines, each text or [colour, text]. */
function tip(heading, lines) {
  const box = element("div");
  element("strong", box, heading);
  for (const line of lines) {
    const row = element("div", box);
    if (Array.isArray(line)) element("span", row, "\u25cf ").style.color = line[0];
    row.append(Array.isArray(line) ? line[1] : line);
  }
  return box;
}

function axis(name, upright, more) {
  return {
    type: "value", name, nameLocation: "middle", nameGap: upright ? 58 : 30, nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { show: !upright, onZero: false, lineStyle: { color: SOFT } }, axisTick: { show: !upright },
    axisLabel: { color: SOFT, formatter: brief }, splitLine: { show: upright, lineStyle: { color: "#e8ecee" } }, ...more,
  };
}

const yearAxis = () => axis("Year", false, { min: "dataMin", max: "dataMax", minInterval: 1, axisLabel: { color: SOFT, formatter: String, showMinLabel: true, hideOverlap: true } });

/** Categories from the top down, with room for their names. */
function categories(labels, name) {
  const width = Math.min(330, 7.2 * Math.max(...labels.map((label) => String(label).length)) + 10);
  return {
    left: width + 50,
    axis: { type: "category", data: labels.map(String), inverse: true, name, nameLocation: "middle", nameGap: width + 24, nameTextStyle: { color: INK, fontSize: 13 },
      axisLine: { show: false }, axisTick: { show: false }, axisLabel: { color: INK, interval: 0, width, overflow: "truncate" } },
  };
}

/** A legend above the plot, and the grid that leaves room for its lines. */
function withLegend(names, option) {
  const width = names.reduce((sum, name) => sum + 7 * String(name).length + 48, 0);
  const lines = Math.ceil(width / 760);
  return { ...option, legend: { data: names, top: 4, left: 70, itemGap: 14, textStyle: { color: INK }, type: lines > 4 ? "scroll" : "plain" },
    grid: { left: 80, right: 24, bottom: 50, ...option.grid, top: 22 + 24 * (lines > 4 ? 1 : lines) } };
}

function save(id, holder, asPicture) {
  const svg = new Blob([new XMLSerializer().serializeToString(holder.querySelector("svg"))], { type: "image/svg+xml" });
  const offer = (blob) => Object.assign(element("a"), { href: URL.createObjectURL(blob), download: id + (asPicture ? ".png" : ".svg") }).click();
  if (!asPicture) return offer(svg);
  const image = new Image();
  image.onload = () => {
    const canvas = Object.assign(element("canvas"), { width: 3 * holder.clientWidth, height: 3 * holder.clientHeight });
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob(offer);
  };
  image.src = URL.createObjectURL(svg);
}

/**
 * Adds a figure. Each choice is {label, options, names?} for a menu or {label, slider: count, describe} for a slider.
 * draw gets the chosen values and the chart's width, and gives an ECharts option with a height.
 */
function figure(id, title, caption, choices, draw) {
  const box = element("figure", document.getElementById("figures"));
  box.id = id;
  const heading = element("figcaption", box);
  element("h2", heading, title);
  element("p", heading, caption);
  const controls = element("div", box, null, "controls");
  const holder = element("div", box, null, "chart");
  holder.style.height = "100px";
  holder.setAttribute("role", "img");
  holder.setAttribute("aria-label", title);
  const chart = (charts[id] = echarts.init(holder, null, { renderer: "svg" }));
  const readers = choices.map((choice) => control(choice, controls, () => redraw()));
  const buttons = element("span", controls, null, "export");
  element("button", buttons, "Save SVG").onclick = () => save(id, holder, false);
  element("button", buttons, "Save PNG").onclick = () => save(id, holder, true);

  function redraw() {
    const { height = 380, ...option } = draw(...readers.map((read) => read()), holder.clientWidth);
    holder.style.height = height + "px";
    chart.resize();
    chart.setOption({ animation: false, backgroundColor: "#fff", textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
      grid: { left: 80, right: 24, top: 20, bottom: 50 }, ...option, tooltip: { confine: true, ...option.tooltip } }, true);
    // A viewBox lets print scale the chart to the paper.
    holder.querySelector("svg").setAttribute("viewBox", `0 0 ${holder.clientWidth} ${height}`);
  }
  redraw();
  window.addEventListener("resize", () => matchMedia("print").matches || redraw());
}

function control(choice, parent, changed) {
  if (choice.options && choice.options.length < 2) return () => choice.options[0];
  const label = element("label", parent, choice.label);
  if (choice.options) {
    const menu = element("select", label);
    choice.options.forEach((option, i) => element("option", menu, (choice.names || choice.options)[i]));
    menu.onchange = changed;
    return () => choice.options[menu.selectedIndex];
  }
  const slider = Object.assign(element("input", label), { type: "range", min: 0, max: choice.slider - 1, value: choice.slider - 1 });
  const shown = element("output", label);
  slider.oninput = changed;
  return () => {
    shown.textContent = choice.describe(Number(slider.value));
    return Number(slider.value);
  };
}

/** Points with their intervals, one to a row. Each row is {label, value, low, high, colour?}. */
function intervals(rows, name, category, reference, form = brief) {
  const side = categories(rows.map((row) => row.label), category);
  const spans = rows.map((row, i) => [row.low, row.high, i]).filter((span) => known(span[0]) && known(span[1]));
  const describe = (row) => tip(row.label, [form(row.value) + (known(row.low) ? ` (${form(row.low)} to ${form(row.high)})` : "")]);
  return {
    height: 80 + 28 * rows.length, grid: { left: side.left, right: 30, top: 14, bottom: 50 }, yAxis: side.axis,
    xAxis: axis(name, false, { scale: true, splitLine: { show: true, lineStyle: { color: "#e8ecee" } }, axisLabel: { color: SOFT, formatter: form } }),
    tooltip: { trigger: "axis", axisPointer: { type: "shadow", axis: "y" }, formatter: (points) => describe(rows[points.find((point) => point.seriesId === "values").dataIndex]) },
    series: [
      { id: "intervals", type: "custom", data: spans, encode: { x: [0, 1], y: 2 }, renderItem: (item, api) => {
        const [[x1, y1], [x2, y2]] = [0, 1].map((end) => api.coord([api.value(end), api.value(2)]));
        return { type: "line", shape: { x1, y1, x2, y2 }, style: { stroke: rows[api.value(2)].colour || COLOURS[0], lineWidth: 2.5 } };
      } },
      { id: "values", type: "scatter", symbolSize: 10, z: 3, data: rows.map((row, i) => ({ value: [row.value, i], itemStyle: { color: row.colour || COLOURS[0], opacity: 1 } })),
        markLine: known(reference) ? referenceLine({ xAxis: reference }) : undefined },
      // An unseen point keeps the reference within the axis.
      { id: "reference", type: "scatter", symbolSize: 0, data: known(reference) ? [[reference, 0]] : [] },
    ],
  };
}

const referenceLine = (at) => ({ silent: true, symbol: "none", precision: 12, label: { show: false }, lineStyle: { color: SOFT, type: "dashed" }, data: [at] });

/** A shaded band through [x, low, high] points. It takes its line's name, so that the legend hides both. */
function band(name, points, shade, opacity = 0.16) {
  const whole = points.filter((point) => point.every(known));
  return { name, type: "custom", silent: true, tooltip: { show: false }, clip: true, data: whole, encode: { x: 0, y: [1, 2] }, itemStyle: { color: shade }, renderItem: (item, api) => item.dataIndexInside > 0 ? null : {
    type: "polygon", style: { fill: shade, opacity },
    shape: { points: [...whole.map((point) => api.coord([point[0], point[1]])), ...whole.map((point) => api.coord([point[0], point[2]])).reverse()] } } };
}

// Without a zlevel, ECharts 5.3 complains when it marks a point under the pointer.
function line(name, points, index, more) {
  return { id: "line " + name, name, type: "line", data: points, showSymbol: false, symbol: "circle", z: 3, zlevel: 0, itemStyle: { color: colour(index) }, lineStyle: { width: 2, type: dash(index) }, ...more };
}

/** A tooltip that lists every line at one x. A point's third and fourth values are its interval. */
function alongX(heading, form = brief) {
  return { trigger: "axis", formatter: (points) => tip(heading(points[0].value[0]), points.filter((point) => point.seriesType !== "custom").map((point) =>
    [point.color, `${point.seriesName}: ${form(point.value[1])}` + (known(point.value[2]) ? ` (${form(point.value[2])} to ${form(point.value[3])})` : "")])) };
}

/** Horizontal bars. Each series is {name, values}. */
function bars(labels, series, name, category) {
  const side = categories(labels, category);
  const option = {
    height: 110 + (14 + 14 * series.length) * labels.length, grid: { left: side.left, right: 30, top: 14, bottom: 50 }, yAxis: side.axis,
    xAxis: axis(name, false, { splitLine: { show: true, lineStyle: { color: "#e8ecee" } } }),
    tooltip: { trigger: "axis", axisPointer: { type: "shadow" }, formatter: (points) => tip(points[0].name, points.map((point) => [point.color, `${point.seriesName}: ${brief(point.value)}`])) },
    series: series.map((one, i) => ({ id: "bars " + one.name, name: one.name, type: "bar", data: one.values, barMaxWidth: 18, itemStyle: { color: colour(i) } })),
  };
  return series.length > 1 ? withLegend(series.map((one) => one.name), option) : option;
}
