// A Leaflet map of patches over their habitat. It asks the network for nothing until the base map is turned on.

import { element, tip } from "./dom.js";
import { INK, known } from "./format.js";
import { shadeOf, showScale } from "./legend.js";

/**
 * @typedef {{picture: string, bounds: number[], layers: {name: string, paths: number[][]}[]}} Backdrop
 * @typedef {{ids: string[], x: number[], y: number[], outlines: number[][][], backdrop?: Backdrop}} Shapes
 * @typedef {{from: number, to: number, weight: number, text: string}} Flow
 * @typedef {object} Scene
 * @property {Shapes} shapes
 * @property {number[]} values
 * @property {import("./legend.js").Scale} scale
 * @property {(patch: number) => string[]} describe
 * @property {number[]} [sizes]
 * @property {Backdrop} [backdrop]
 * @property {Flow[]} [flows]
 */

/** @type {Record<string, Scene>} What each map of the page shows, by its id. */
const scenes = {};
Object.assign(window, { scenes });

const MOST_NAMES = 40;
const LAYER_COLOURS = ["#7b3294", "#8c510a", "#c51b7d", "#252525", "#d55e00"];

/**
 * @param {string} id
 * @param {HTMLElement} parent
 * @param {{inDegrees: boolean, metresPerUnit?: number}} units
 */
export function createMap(id, parent, { inDegrees, metresPerUnit }) {
  const unit = inDegrees ? 1 : metresPerUnit || 1;
  const holder = element("div", parent, null, "map");
  holder.setAttribute("aria-label", "Map. The arrow keys move it, and + and - zoom.");
  const legend = element("div", parent, null, "legend controls");
  const leaflet = L.map(holder, {
    crs: inDegrees ? L.CRS.EPSG3857 : L.CRS.Simple,
    minZoom: inDegrees ? 0 : -20,
    maxZoom: inDegrees ? 19 : 6,
    zoomSnap: 0.1,
    scrollWheelZoom: false,
    zoomAnimation: false,
    fadeAnimation: false,
  });
  leaflet.attributionControl.setPrefix(false);
  const scaleBar = L.control.scale({ imperial: false });
  const drawn = L.layerGroup();
  const off = new Set(["base map"]);
  const tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", {
    maxZoom: 19,
    attribution: "© OpenStreetMap contributors",
  });
  const place = (/** @type {number} */ x, /** @type {number} */ y) => L.latLng(y * unit, x * unit);
  const path = (/** @type {number[]} */ pairs) => pairs.flatMap((x, i) => (i % 2 ? [] : [place(x, pairs[i + 1])]));
  let framed = "";
  let fit = () => {};

  /**
   * Adds a switch to the legend, and says whether it is on.
   * @param {string} name
   * @param {string} [swatch]
   */
  function isOn(name, swatch) {
    const label = element("label", legend);
    const box = Object.assign(element("input", label), { type: "checkbox", name, checked: !off.has(name) });
    if (swatch) element("span", label, null, "swatch").style.background = swatch;
    label.append(name);
    box.onchange = () => {
      if (!off.delete(name)) off.add(name);
      show(scenes[id]);
      [...legend.querySelectorAll("input")].find((other) => other.name === name).focus();
    };
    return box.checked;
  }

  /** @param {Scene} scene */
  function frame({ shapes, backdrop }) {
    const corners = backdrop
      ? path(backdrop.bounds)
      : [...shapes.ids.map((_, i) => place(shapes.x[i], shapes.y[i])), ...shapes.outlines.flat().flatMap(path)];
    const bounds = L.latLngBounds(corners);
    if (bounds.isValid() && framed !== bounds.toBBoxString() && (backdrop || !framed)) {
      framed = bounds.toBBoxString();
      fit = () => leaflet.fitBounds(bounds, { padding: backdrop ? [8, 8] : [36, 36], maxZoom: inDegrees ? 16 : 0 });
      leaflet.invalidateSize();
      fit();
      scaleBar.addTo(leaflet);
      drawn.addTo(leaflet);
    }
  }

  /** @param {Backdrop} backdrop */
  function showBackdrop({ picture, bounds, layers }) {
    if (isOn("habitat at the start", "#9cc49a"))
      L.imageOverlay(picture, L.latLngBounds(path(bounds)), { pane: "tilePane", zIndex: 2, opacity: 0.85 }).addTo(
        drawn,
      );
    layers.forEach(({ name, paths }, i) => {
      const style = { color: LAYER_COLOURS[i % LAYER_COLOURS.length], weight: 1.5, interactive: false };
      if (!isOn(`layer ${name}`, style.color)) return;
      const lines = paths.filter((pairs) => pairs.length > 2).map(path);
      // A pale edge keeps a line in sight over a dark patch.
      L.polyline(lines, { ...style, color: "#fff", weight: 3.5, opacity: 0.7 }).addTo(drawn);
      L.polyline(lines, style).addTo(drawn);
      paths
        .filter((pairs) => pairs.length === 2)
        .forEach(([x, y]) => L.circleMarker(place(x, y), { ...style, radius: 2 }).addTo(drawn));
    });
  }

  /**
   * A patch that is too small to see, or has no outline, is a circle.
   * @param {Scene} scene
   */
  function showPatches({ shapes, values, scale, describe, sizes = [] }) {
    const largest = sizes.reduce((most, size) => Math.max(most, size), 1);
    const widest = Math.max(4, Math.min(16, 150 / Math.sqrt(shapes.ids.length)));
    const named = shapes.ids.length <= MOST_NAMES && isOn("names");
    shapes.ids.forEach((name, i) => {
      const centre = place(shapes.x[i], shapes.y[i]);
      const style = {
        color: INK,
        weight: 0.7,
        fillOpacity: known(values[i]) ? 0.9 : 0,
        fillColor: shadeOf(scale, values[i] ?? 0),
      };
      const rings = (shapes.outlines[i] ?? []).map(path);
      const box = L.latLngBounds([centre, ...rings.flat()]);
      const across = leaflet.project(box.getSouthWest()).distanceTo(leaflet.project(box.getNorthEast()));
      const radius = Math.max(3, widest * Math.sqrt((sizes[i] ?? largest / 4) / largest));
      (across > (rings.length > 1 ? 45 : 9) ? L.polygon(rings, style) : L.circleMarker(centre, { ...style, radius }))
        .bindTooltip(() => tip(name, describe(i)), { sticky: true })
        .addTo(drawn);
      if (named)
        L.tooltip({ permanent: true, direction: across > 40 ? "center" : "right", className: "name" })
          .setLatLng(centre)
          .setContent(element("span", null, name))
          .addTo(drawn);
    });
  }

  /** @param {Scene} scene */
  function show(scene) {
    scenes[id] = scene;
    frame(scene);
    drawn.clearLayers();
    legend.replaceChildren();
    if (!framed) return;
    showScale(legend, scene.scale);
    showPatches(scene);
    if (scene.backdrop) showBackdrop(scene.backdrop);
    if (scene.flows?.length && isOn("dispersal", INK)) {
      for (const { from, to, weight, text } of scene.flows) {
        const ends = [from, to].map((i) => place(scene.shapes.x[i], scene.shapes.y[i]));
        L.polyline(ends, { color: INK, opacity: 0.6, weight: 1 + 5 * Math.sqrt(weight) })
          .bindTooltip(() => element("span", null, text), { sticky: true })
          .addTo(drawn);
      }
    }
    if (inDegrees && isOn("base map")) tiles.addTo(leaflet);
    else tiles.remove();
  }

  leaflet.on("resize", ({ newSize }) => newSize.x && fit());
  leaflet.on("zoomend", () => drawn.getLayers().length && setTimeout(() => show(scenes[id])));
  return { leaflet, show, unplace: (/** @type {L.LatLng} */ { lng, lat }) => [lng / unit, lat / unit] };
}
