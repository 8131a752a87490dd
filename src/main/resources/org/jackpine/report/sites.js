// A map of parcels or patches, each shaded by a number.
"use strict";

/**
 * @param {{name: string, rings: number[][]}[]} sites
 * @param {(name: string) => number} value from -1 to 1, which gives the shade
 * @param {(name: string) => string[]} describe
 * @param {number} width
 */
function siteMap(sites, value, describe, width) {
  const placed = sites.filter((site) => site.rings.length);
  const range = (/** @type {number} */ at) =>
    placed.flatMap((site) => site.rings.flat()).reduce(([low, high], v, i) => (i % 2 === at ? [Math.min(low, v), Math.max(high, v)] : [low, high]), [Infinity, -Infinity]);
  const [[west, east], [south, north]] = [range(0), range(1)];
  const inDegrees = Math.max(-west, east) <= 360 && Math.max(-south, north) <= 90;
  const squeeze = inDegrees ? Math.cos(((south + north) * Math.PI) / 360) : 1;
  const scale = 1 / (Math.max(((east - west) * squeeze) / (width - 40), (north - south) / 440) || 1);
  const height = (north - south) * scale + 40;
  const pixel = (/** @type {number} */ x, /** @type {number} */ y) => [width / 2 + (x - (west + east) / 2) * squeeze * scale, 20 + (north - y) * scale];
  const renderItem = (/** @type {{dataIndex: number}} */ { dataIndex }) => {
    const { name, rings } = placed[dataIndex];
    const shade = value(name);
    const style = { fill: echarts.color.lerp(Math.abs(shade) || 0, ["#f2f2f2", shade < 0 ? "#b35806" : "#0c4a84"]), stroke: SOFT, lineWidth: 0.6 };
    const points = rings.map((ring) => ring.flatMap((x, i) => (i % 2 ? [] : [pixel(x, ring[i + 1])])));
    const [cx, cy] = points[0][0];
    const tiny = points.flat().every(([x, y]) => Math.hypot(x - cx, y - cy) < 10);
    return tiny ? { type: "circle", style, shape: { cx, cy, r: 5 } } : { type: "path", style, shape: { pathData: points.map((ring) => "M" + ring.join("L") + "Z").join("") } };
  };
  return {
    height,
    tooltip: { formatter: (/** @type {{dataIndex: number}} */ { dataIndex }) => tip(placed[dataIndex].name, describe(placed[dataIndex].name)) },
    series: [{ id: "sites", type: "custom", coordinateSystem: "none", data: placed.map((site) => value(site.name)), renderItem }],
  };
}
