// The whole of a map as a drawing, with its names, its scale bar and its legend.

import { INK, SOFT, brief } from "./format.js";
import { leader, placeLabels } from "./labels.js";
import { shadeOf } from "./legend.js";
import { HABITAT, LAYER_COLOURS, MOST_NAMES, OUTLINE, RING, SMALL_HABITAT, marksOf, styleOf } from "./marks.js";
import { SAVED_WIDTH, blankDrawing, shape } from "./svg.js";
import { widthOf } from "./text.js";

/** @typedef {import("./map.js").Scene} Scene */
/** @typedef {(x: number, y: number) => number[]} Projection */
/** @typedef {{text: string, colours: string[], after?: string}} Entry A legend's words, with a swatch or a ramp. */

const MARGIN = 36;
const TALLEST = 640;
const METRES_IN_A_DEGREE = 111_195;

/**
 * Fits the map to the width. Degrees are drawn as on a web map, which is a Mercator.
 * @param {Scene} scene
 * @param {{inDegrees: boolean, metresPerUnit?: number}} units
 */
function framing({ shapes, backdrop, underlay }, { inDegrees, metresPerUnit }) {
  const pairs = (underlay ?? backdrop)?.bounds ?? [
    ...shapes.x.flatMap((x, i) => [x, shapes.y[i]]),
    ...shapes.outlines.flat(2),
  ];
  const [[west, east], [south, north]] = [0, 1].map((axis) =>
    [Math.min, Math.max].map((end) => pairs.filter((_, i) => i % 2 === axis).reduce((a, b) => end(a, b))),
  );
  const up = (/** @type {number} */ y) => (inDegrees ? (Math.asinh(Math.tan((y * Math.PI) / 180)) * 180) / Math.PI : y);
  const fitting = Math.min(
    (SAVED_WIDTH - 2 * MARGIN) / (east - west),
    (TALLEST - 2 * MARGIN) / (up(north) - up(south)),
  );
  const scale = Number.isFinite(fitting) ? fitting : 1;
  const height = Math.max(160, Math.round(scale * (up(north) - up(south)) + 2 * MARGIN));
  /** @type {Projection} */
  const project = (x, y) => [
    SAVED_WIDTH / 2 + scale * (x - (west + east) / 2),
    height / 2 - scale * (up(y) - (up(south) + up(north)) / 2),
  ];
  const metres = inDegrees ? METRES_IN_A_DEGREE * Math.cos(((south + north) * Math.PI) / 360) : metresPerUnit || 1;
  return { height, project, metresPerPixel: metres / scale };
}

/**
 * @param {number[][]} paths of x, y pairs
 * @param {Projection} project
 */
const outline = (paths, project, end = "") =>
  paths
    .map(
      (pairs) =>
        "M" +
        pairs.flatMap((x, i) => (i % 2 ? [] : [project(x, pairs[i + 1]).map((value) => value.toFixed(1))])).join("L") +
        (pairs.length > 2 ? end : "h0"),
    )
    .join("");

/**
 * @param {Element} map
 * @param {Scene} scene
 * @param {Projection} project
 * @param {(name: string) => boolean} isShown
 * @returns {Entry[]}
 */
function drawGround(map, { backdrop, underlay }, project, isShown) {
  const picture = underlay ?? (backdrop?.picture && isShown("habitat") ? backdrop : undefined);
  if (!picture) return [];
  const [[x, y], [right, bottom]] = [
    project(picture.bounds[0], picture.bounds[3]),
    project(picture.bounds[2], picture.bounds[1]),
  ];
  shape("image", map, {
    x,
    y,
    width: right - x,
    height: bottom - y,
    href: picture.picture ?? "",
    preserveAspectRatio: "none",
    style: "image-rendering: pixelated",
  });
  const shading = underlay?.shading;
  if (!shading) return [{ text: "habitat at the start", colours: [HABITAT] }];
  return shading.classes.length
    ? shading.classes.map((value, i) => ({ text: `${shading.name} ${value}`, colours: [shading.colours[i]] }))
    : [{ text: `${shading.name}: ${brief(shading.least)}`, colours: shading.colours, after: brief(shading.most) }];
}

/**
 * @param {Element} map
 * @param {Scene} scene
 * @param {import("./marks.js").Mark[]} marks
 * @param {Projection} project
 * @returns {Entry[]}
 */
function drawPatches(map, { shapes, scale, underlay }, marks, project) {
  marks.forEach((mark, i) => {
    const { color, weight, fillColor, fillOpacity } = styleOf(mark, Boolean(underlay));
    const style = {
      stroke: color,
      "stroke-width": weight,
      fill: fillColor,
      "fill-opacity": fillOpacity,
      "fill-rule": "evenodd",
    };
    if (mark.form === "dot") shape("circle", map, { cx: mark.x, cy: mark.y, r: mark.radius, ...style });
    else shape("path", map, { d: outline(shapes.outlines[i], project, "Z"), ...style });
    if (mark.form !== "ring") return;
    const ring = { cx: mark.x, cy: mark.y, r: mark.radius - RING / 2, fill: "none" };
    shape("circle", map, { ...ring, stroke: INK, "stroke-width": RING });
    shape("circle", map, { ...ring, stroke: mark.shade, "stroke-width": RING - 1.2 });
  });
  if (underlay) return marks.length ? [{ text: "patches", colours: [OUTLINE] }] : [];
  return [
    { text: `${scale.name}: ${scale.format(scale.min)}`, colours: scale.colours, after: scale.format(scale.max) },
    ...(marks.some((mark) => mark.form === "ring")
      ? [{ text: "habitat of a ringed patch", colours: [SMALL_HABITAT] }]
      : []),
  ];
}

/**
 * @param {Element} map
 * @param {Scene} scene
 * @param {Projection} project
 * @param {(name: string) => boolean} isShown
 * @returns {Entry[]}
 */
function drawLines(map, { shapes, backdrop, flows = [] }, project, isShown) {
  const entries = (backdrop?.layers ?? []).flatMap(({ name, paths }, i) => {
    if (!isShown(`layer ${name}`)) return [];
    const colour = LAYER_COLOURS[i % LAYER_COLOURS.length];
    const line = { d: outline(paths, project), fill: "none", "stroke-linecap": "round" };
    shape("path", map, { ...line, stroke: "#fff", "stroke-width": 3.5, opacity: 0.7 });
    shape("path", map, { ...line, stroke: colour, "stroke-width": 1.5 });
    return [{ text: `layer ${name}`, colours: [colour] }];
  });
  if (!flows.length || !isShown("dispersal")) return entries;
  for (const { from, to, weight } of flows) {
    const d = outline([[from, to].flatMap((i) => [shapes.x[i], shapes.y[i]])], project);
    shape("path", map, { d, stroke: INK, opacity: 0.6, "stroke-width": 1 + 5 * Math.sqrt(weight) });
  }
  return [...entries, { text: "dispersal, wider where more animals cross", colours: [INK] }];
}

/**
 * @param {Element} map
 * @param {number} metresPerPixel
 * @param {number} bottom
 */
function drawScaleBar(map, metresPerPixel, bottom) {
  const power = 10 ** Math.floor(Math.log10(120 * metresPerPixel));
  const metres = power * ([5, 2].find((times) => times * power <= 120 * metresPerPixel) ?? 1);
  shape("path", map, { d: `M12,${bottom - 14}v6h${metres / metresPerPixel}v-6`, stroke: INK, fill: "none" });
  shape(
    "text",
    map,
    { x: 16, y: bottom - 12, fill: INK },
    metres >= 1000 ? `${brief(metres / 1000)} km` : `${brief(metres)} m`,
  );
  return { x: 0, y: bottom - 26, width: 140, height: 26 };
}

/**
 * Draws the entries in rows, and gives the height that they take.
 * @param {Element} legend
 * @param {Entry[]} entries
 */
function drawLegend(legend, entries) {
  let [x, y] = [12, 20];
  for (const { text, colours, after } of entries) {
    const swatch = after === undefined ? 16 : 110;
    const wide = widthOf(text) + swatch + 12 + widthOf(after ?? "");
    if (x > 12 && x + wide > SAVED_WIDTH - 12) [x, y] = [12, y + 20];
    const start = after === undefined ? x : x + widthOf(text) + 6;
    for (let along = 0; along < swatch; along += 2) {
      const fill =
        colours.length > 1 ? shadeOf({ colours, min: 0, max: swatch - 2, format: String }, along) : colours[0];
      shape("rect", legend, { x: start + along, y: y - 10, width: 2.4, height: 11, fill });
    }
    shape("text", legend, { x: after === undefined ? x + swatch + 6 : x, y, fill: SOFT }, text);
    if (after !== undefined) shape("text", legend, { x: start + swatch + 6, y, fill: SOFT }, after);
    x += wide + 16;
  }
  return y + 10;
}

/**
 * @param {Scene} scene
 * @param {{inDegrees: boolean, metresPerUnit?: number}} units
 * @param {(name: string) => boolean} isShown by the switches of the legend
 */
export function mapDrawing(scene, units, isShown) {
  const { height, project, metresPerPixel } = framing(scene, units);
  const map = shape("svg", null, { width: SAVED_WIDTH, height });
  shape("rect", map, { width: SAVED_WIDTH, height, fill: "#f6f7f3", stroke: "#d9dfe2" });
  const marks = !scene.underlay || isShown("patches") ? marksOf(scene, project) : [];
  const ground = drawGround(map, scene, project, isShown);
  const entries = [...drawPatches(map, scene, marks, project), ...ground, ...drawLines(map, scene, project, isShown)];
  const bar = drawScaleBar(map, metresPerPixel, height);
  if (marks.length <= MOST_NAMES && isShown("names")) {
    placeLabels(marks, { x: 2, y: 2, width: SAVED_WIDTH - 4, height: height - 4 }, [bar]).forEach((box, i) => {
      if (!box) return;
      if (box.isFar) shape("path", map, { d: "M" + leader(marks[i], box).join("L"), stroke: INK, "stroke-width": 0.7 });
      shape("rect", map, { x: box.x, y: box.y, width: box.width, height: box.height, fill: "#fff", opacity: 0.8 });
      shape("text", map, { x: box.x + 3, y: box.y + 12, "font-weight": 600, fill: INK }, marks[i].name);
    });
  }
  const legend = shape("g", null, { transform: `translate(0 ${height})` });
  const whole = blankDrawing(SAVED_WIDTH, height + drawLegend(legend, entries));
  whole.svg.append(map, legend);
  return whole;
}
