// The map of a report's parcels or patches, each shaded by a number.

import { data } from "./data.js";
import { panel } from "./figure.js";
import { createMap } from "../shared/map.js";

/**
 * @param {string} title
 * @param {string} caption
 * @param {{name: string, value: (site: string) => number}[]} views
 * @param {import("../shared/legend.js").Scale} scale
 * @param {(site: string) => string[]} describe
 */
export function siteMap(title, caption, views, scale, describe) {
  /** @type {{name: string, rings: number[][]}[]} */
  const sites = data.sites.filter((/** @type {Row} */ site) => site.rings.length);
  const middles = (/** @type {number} */ along) =>
    sites.map(({ rings }) => {
      const values = rings
        .flat()
        .filter((_, i) => i % 2 === along)
        .sort((a, b) => a - b);
      return (values[0] + values[values.length - 1]) / 2;
    });
  const shapes = {
    ids: sites.map((site) => site.name),
    x: middles(0),
    y: middles(1),
    outlines: sites.map((site) => site.rings.filter((ring) => ring.length > 2)),
  };
  const { box, chosen } = panel(
    "map",
    title,
    caption,
    [{ label: "Show", options: views, names: views.map((view) => view.name) }],
    redraw,
    () => map.drawing(),
  );
  /** @type {import("../shared/map.js").PatchMap} */
  const map = createMap("map", box, {
    inDegrees: shapes.x.every((x) => Math.abs(x) <= 360) && shapes.y.every((y) => Math.abs(y) <= 90),
  });

  function redraw() {
    const [view] = chosen();
    map.show({
      shapes,
      values: shapes.ids.map(view.value),
      scale: { ...scale, name: view.name },
      describe: (i) => describe(shapes.ids[i]),
    });
  }
  redraw();
}
