// How each patch of a map is drawn, on the screen and in a saved picture alike.

import { INK, known } from "./format.js";
import { shadeOf } from "./legend.js";
import { widthOf } from "./text.js";

export const MOST_NAMES = 40;
export const OUTLINE = "#c2185b";
export const HABITAT = "#c4b7a2";
export const SMALL_HABITAT = "#1b7837";
export const LAYER_COLOURS = ["#7b3294", "#8c510a", "#c51b7d", "#252525", "#d55e00"];
export const RING = 5;

/**
 * A large patch is a shaded area. A small one is a shaded ring around its habitat, or a dot if it has no outline or the map is crowded.
 * @typedef {import("./labels.js").Named & {name: string, form: "area" | "ring" | "dot", shade: string, hasValue: boolean}} Mark
 */

/**
 * @param {import("./map.js").Scene} scene
 * @param {(x: number, y: number) => number[]} project to pixels
 * @returns {Mark[]}
 */
export function marksOf({ shapes, values, scale, underlay, sizes = [] }, project) {
  const largest = sizes.reduce((most, size) => Math.max(most, size), 1);
  const widest = Math.max(4, Math.min(16, 150 / Math.sqrt(shapes.ids.length)));
  return shapes.ids.map((name, i) => {
    const rings = shapes.outlines[i] ?? [];
    const [x, y] = project(shapes.x[i], shapes.y[i]);
    const ends = [Math.min, Math.max].map((end) => {
      const along = (/** @type {number} */ axis) =>
        rings.reduce(
          (found, ring) => ring.reduce((so, value, j) => (j % 2 === axis ? end(so, value) : so), found),
          [shapes.x[i], shapes.y[i]][axis],
        );
      return project(along(0), along(1));
    });
    const across = Math.hypot(ends[1][0] - ends[0][0], ends[1][1] - ends[0][1]);
    const isArea = across > (underlay ? 5 : rings.length > 1 ? 45 : 9);
    const isRing = !isArea && !underlay && rings.length > 0 && shapes.ids.length <= MOST_NAMES;
    return {
      name,
      x,
      y,
      form: isArea ? "area" : isRing ? "ring" : "dot",
      radius: isArea
        ? across / 2.5
        : isRing
          ? across / 2 + RING + 1
          : Math.max(3, widest * Math.sqrt((sizes[i] ?? largest / 4) / largest)),
      width: shapes.ids.length <= MOST_NAMES ? widthOf(name, 12, "600") + 6 : 0,
      isRoomy: isArea && across > 60,
      shade: known(values[i]) ? shadeOf(scale, values[i]) : "#fff",
      hasValue: known(values[i]),
    };
  });
}

/**
 * The stroke and the fill of a patch's outline or dot, by Leaflet's names.
 * @param {Mark} mark
 * @param {boolean} isOverLayer whether the patches are only outlined, over a layer's values
 */
export function styleOf({ form, shade, hasValue }, isOverLayer) {
  if (isOverLayer) return { color: OUTLINE, weight: 1.8, fillColor: OUTLINE, fillOpacity: 0 };
  return form === "ring"
    ? { color: SMALL_HABITAT, weight: 0.5, fillColor: SMALL_HABITAT, fillOpacity: 1 }
    : { color: INK, weight: 0.7, fillColor: shade, fillOpacity: hasValue ? 0.9 : 0 };
}
