// A Leaflet map of patches over their habitat. It asks the network for nothing until a base map is turned on.

import { element, tip } from "./dom.js";
import { INK, known } from "./format.js";
import { shadeOf, showScale } from "./legend.js";

/**
 * @typedef {{picture?: string, bounds: number[], layers: {name: string, paths: number[][]}[]}} Backdrop
 * @typedef {{ids: string[], x: number[], y: number[], outlines: number[][][], backdrop?: Backdrop}} Shapes
 * @typedef {{from: number, to: number, weight: number, text: string}} Flow
 * @typedef {object} Scene
 * @property {Shapes} shapes
 * @property {number[]} values
 * @property {import("./legend.js").Scale} scale
 * @property {(patch: number) => string[]} describe
 * @property {number[]} [sizes]
 * @property {Backdrop} [backdrop]
 * @property {{picture: string, bounds: number[]}} [underlay] a layer's values, over which the patches are only outlined
 * @property {Flow[]} [flows]
 */

/** @type {Record<string, Scene>} What each map of the page shows, by its id. */
const scenes = {};
Object.assign(window, { scenes });

/** @typedef {ReturnType<typeof createMap>} PatchMap */

const MOST_NAMES = 40;
const OUTLINE = "#c2185b";
const COPYRIGHT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';
const LAYER_COLOURS = ["#7b3294", "#8c510a", "#c51b7d", "#252525", "#d55e00"];

/**
 * OpenStreetMap serves only a page that says where it is, which a report cannot do. So only the workbench gives an origin for tiles.
 * @param {string} id
 * @param {HTMLElement} parent
 * @param {{inDegrees: boolean, metresPerUnit?: number, tiles?: string}} units
 * @param {L.MapOptions} [options]
 */
export function createMap(id, parent, { inDegrees, metresPerUnit, tiles }, options) {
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
    ...options,
  });
  leaflet.attributionControl.setPrefix(false);
  const scaleBar = L.control.scale({ imperial: false });
  const drawn = L.layerGroup();
  const off = new Set(["base map"]);
  const baseMap = L.tileLayer(tiles + "/{z}/{x}/{y}.png", {
    maxZoom: 19,
    attribution: COPYRIGHT,
    referrerPolicy: "origin",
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
      [...legend.querySelectorAll("input")].find((other) => other.name === name)?.focus();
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
      fit = () =>
        leaflet.fitBounds(bounds, {
          paddingTopLeft: backdrop ? [8, 8] : [36, 36],
          paddingBottomRight: backdrop ? [8, 8] : [72, 36],
          maxZoom: inDegrees ? 16 : 0,
        });
      leaflet.invalidateSize();
      fit();
      scaleBar.addTo(leaflet);
      drawn.addTo(leaflet);
    }
  }

  /**
   * The base map shows through it.
   * @param {string} picture
   * @param {number[]} bounds
   * @param {number} opacity
   */
  function showPicture(picture, bounds, opacity) {
    const options = { pane: "tilePane", zIndex: 2, opacity: off.has("base map") ? opacity : 0.6 };
    L.imageOverlay(picture, L.latLngBounds(path(bounds)), options).addTo(drawn);
  }

  /**
   * @param {Backdrop} backdrop
   * @param {Scene["underlay"]} underlay
   */
  function showBackdrop({ picture, bounds, layers }, underlay) {
    if (underlay) showPicture(underlay.picture, underlay.bounds, 1);
    else if (picture && isOn(tiles ? "habitat" : "habitat at the start", "#9cc49a")) showPicture(picture, bounds, 0.85);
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
  function showPatches({ shapes, values, scale, describe, underlay, sizes = [] }) {
    if (underlay && !isOn("patches", OUTLINE)) return;
    const largest = sizes.reduce((most, size) => Math.max(most, size), 1);
    const widest = Math.max(4, Math.min(16, 150 / Math.sqrt(shapes.ids.length)));
    const named = shapes.ids.length <= MOST_NAMES && isOn("names");
    shapes.ids.forEach((name, i) => {
      const centre = place(shapes.x[i], shapes.y[i]);
      const style = underlay
        ? { color: OUTLINE, weight: 1.8, fillOpacity: 0 }
        : {
            color: INK,
            weight: 0.7,
            fillOpacity: known(values[i]) ? 0.9 : 0,
            fillColor: shadeOf(scale, values[i] ?? 0),
          };
      const rings = (shapes.outlines[i] ?? []).map(path);
      const box = L.latLngBounds([centre, ...rings.flat()]);
      const across = leaflet.project(box.getSouthWest()).distanceTo(leaflet.project(box.getNorthEast()));
      const radius = Math.max(3, widest * Math.sqrt((sizes[i] ?? largest / 4) / largest));
      (across > (underlay ? 5 : rings.length > 1 ? 45 : 9)
        ? L.polygon(rings, style)
        : L.circleMarker(centre, { ...style, radius })
      )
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
    if (!scene.underlay) showScale(legend, scene.scale);
    showPatches(scene);
    if (scene.backdrop) showBackdrop(scene.backdrop, scene.underlay);
    if (scene.flows?.length && isOn("dispersal", INK)) {
      for (const { from, to, weight, text } of scene.flows) {
        const ends = [from, to].map((i) => place(scene.shapes.x[i], scene.shapes.y[i]));
        L.polyline(ends, { color: INK, opacity: 0.6, weight: 1 + 5 * Math.sqrt(weight) })
          .bindTooltip(() => element("span", null, text), { sticky: true })
          .addTo(drawn);
      }
    }
    if (inDegrees && tiles && isOn("base map")) baseMap.addTo(leaflet);
    else baseMap.remove();
  }

  leaflet.on("resize", ({ newSize }) => newSize.x && fit());
  leaflet.on("zoomend", () => setTimeout(() => drawn.getLayers().length && show(scenes[id])));
  function remove() {
    drawn.clearLayers();
    leaflet.remove();
  }
  return { leaflet, show, place, remove, unplace: (/** @type {L.LatLng} */ { lng, lat }) => [lng / unit, lat / unit] };
}
