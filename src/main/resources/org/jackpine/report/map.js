// The map of the patches: their outlines where there are any, and a circle for each, sized by its capacity.
"use strict";

const SHADINGS = [
  { key: "occupancy", name: "occupancy", ends: ["always occupied", "empty"], min: 0, max: 1, colours: ["#f7f4c8", "#7fcdbb", "#1d91c0", "#0c2c84"] },
  { key: "growth", name: "source or sink", ends: ["source (local growth 1.25 or more)", "sink (0.75 or less)"], min: 0.75, max: 1.25, colours: ["#b35806", "#f1a340", "#f2f2f2", "#74add1", "#2166ac"] },
];

/** Axis limits that hold every year's patches and keep a km as long across as it is up. */
function mapExtent(maps, width) {
  const box = [Infinity, -Infinity, Infinity, -Infinity];
  const include = (value, at) => {
    box[at] = Math.min(box[at], value);
    box[at + 1] = Math.max(box[at + 1], value);
  };
  for (const shapes of maps.shapes) {
    shapes.x.forEach((x, i) => known(x) && [include(x, 0), include(shapes.y[i], 2)]);
    shapes.outlines.forEach((rings) => rings.forEach((ring) => ring.forEach((value, i) => include(value, 2 * (i % 2)))));
  }
  const [x, y] = [(box[0] + box[1]) / 2, (box[2] + box[3]) / 2];
  const squeeze = maps.inDegrees ? Math.cos((y * Math.PI) / 180) : 1;
  const perPixel = 1.15 * Math.max(((box[1] - box[0]) * squeeze) / width, (box[3] - box[2]) / 460) || 0.01;
  const height = Math.max(220, Math.min(460, (1.15 * (box[3] - box[2])) / perPixel + 40));
  const limits = (centre, half) => ({ min: centre - half, max: centre + half, axisLabel: { color: SOFT, formatter: (value) => String(+value.toPrecision(7)), showMinLabel: false, showMaxLabel: false } });
  return { height, x: limits(x, (perPixel * width) / 2 / squeeze), y: limits(y, (perPixel * height) / 2) };
}

function outlineSeries(shapes) {
  return { id: "outlines", type: "custom", silent: true, clip: true, data: shapes.outlines.length ? [[shapes.x[0], shapes.y[0]]] : [], renderItem: (item, api) => ({
    type: "path", style: { fill: "#c5d0c8", stroke: "#8a9a90", lineWidth: 0.4 },
    shape: { pathData: shapes.outlines.flat().map((ring) => "M" + ring.flatMap((x, i) => (i % 2 ? [] : [api.coord([x, ring[i + 1]]).map((pixel) => pixel.toFixed(1))])).join("L") + "Z").join("") },
  }) };
}

function patchMap(maps) {
  const largest = maps.scenarios.reduce((most, one) => one.frames.reduce((top, frame) => frame.capacity.reduce((a, b) => Math.max(a, b), top), most), 1);
  let shown = maps.scenarios[0];
  const steps = Math.max(...maps.scenarios.map((one) => one.frames.length));
  const frameAt = (step) => shown.frames[Math.round((step * (shown.frames.length - 1)) / (steps - 1))];
  const scenario = { label: "Scenario", options: maps.scenarios, names: maps.scenarios.map((one) => one.name) };
  figure("map", "The patches", "A circle's area follows the patch's capacity. In a source, births exceed deaths, or would without crowding; in a sink they fall short. A hollow circle has no value. Hold Ctrl and scroll to zoom.",
    [scenario, { label: "Colour", options: SHADINGS, names: SHADINGS.map((shading) => shading.name) }, { label: "Year", slider: steps, describe: (step) => frameAt(step).year }],
    (chosen, shading, step, width) => {
      shown = chosen;
      const frame = frameAt(step);
      document.querySelector("#map output").textContent = frame.year;
      const shapes = maps.shapes[frame.shapes];
      const extent = mapExtent(maps, width - 104);
      const widest = Math.max(7, Math.min(30, 300 / Math.sqrt(shapes.ids.length)));
      const points = shapes.ids.map((id, i) => [shapes.x[i], shapes.y[i], frame[shading.key][i], i]).sort((a, b) => frame.capacity[b[3]] - frame.capacity[a[3]]);
      const circles = (id, wanted, itemStyle) => ({ id, type: "scatter", progressive: 0, z: 3, data: points.filter((point) => known(point[2]) === wanted),
        symbolSize: (point) => Math.max(widest / 5 + 1, widest * Math.sqrt(frame.capacity[point[3]] / largest)), itemStyle: { borderColor: INK, borderWidth: 0.6, opacity: 0.88, ...itemStyle } });
      return {
        height: extent.height + 100, grid: { left: 80, right: 24, top: 50, bottom: 50 },
        xAxis: axis(maps.inDegrees ? "Longitude (degrees)" : "East (km)", false, { splitLine: { show: true, lineStyle: { color: "#e8ecee" } }, ...extent.x }),
        yAxis: axis(maps.inDegrees ? "Latitude (degrees)" : "North (km)", true, extent.y),
        dataZoom: [{ xAxisIndex: 0 }, { yAxisIndex: 0 }].map((along) => ({ type: "inside", filterMode: "none", zoomOnMouseWheel: "ctrl", moveOnMouseWheel: false, disabled: true, ...along })),
        visualMap: { seriesIndex: 0, dimension: 2, min: shading.min, max: shading.max, text: shading.ends, orient: "horizontal", top: 8, left: "center", itemHeight: 180, itemWidth: 12, hoverLink: false, inRange: { color: shading.colours }, textStyle: { color: INK } },
        tooltip: { formatter: ({ value: [, , , i] }) => tip(`Patch ${shapes.ids[i]}, ${frame.year}`,
          [`capacity: ${brief(frame.capacity[i])}`, `mean abundance: ${brief(frame.mean[i])}`, `occupancy: ${percent(frame.occupancy[i])}`, `local growth: ${brief(frame.growth[i])}`]) },
        series: [circles("patches", true), circles("undefined", false, { color: "#fff" }), outlineSeries(shapes)],
      };
    });
  // Zooming is on only while Ctrl is down, so that the wheel otherwise scrolls the page.
  for (const event of ["keydown", "keyup"]) {
    window.addEventListener(event, ({ key, ctrlKey }) => key === "Control" && charts.map.setOption({ dataZoom: [{ disabled: !ctrlKey }, { disabled: !ctrlKey }] }));
  }
}
