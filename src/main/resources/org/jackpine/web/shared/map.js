// A Leaflet map of patches over their habitat. It asks the network for nothing until a base map is turned on.

import { element, tip } from "./dom.js";
import { INK } from "./format.js";
import { leader, placeLabels } from "./labels.js";
import { showScale } from "./legend.js";
import { mapDrawing } from "./map-drawing.js";
import { HABITAT, LAYER_COLOURS, MOST_NAMES, OUTLINE, RING, SMALL_HABITAT, marksOf, styleOf } from "./marks.js";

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
 * @property {{picture: string, bounds: number[], shading?: Raster["shading"]}} [underlay] a layer's values, over which the patches are only outlined
 * @property {Flow[]} [flows]
 */

/** @type {Record<string, Scene>} What each map of the page shows, by its id. */
const scenes = {};
Object.assign(window, { scenes });

/** @typedef {ReturnType<typeof createMap>} PatchMap */

const COPYRIGHT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';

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
  const names = L.layerGroup();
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
      names.addTo(leaflet);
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
    else if (picture && isOn(tiles ? "habitat" : "habitat at the start", HABITAT)) showPicture(picture, bounds, 0.85);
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

  /** @param {Scene} scene */
  const marksIn = (scene) =>
    marksOf(scene, (x, y) => {
      const point = leaflet.latLngToContainerPoint(place(x, y));
      return [point.x, point.y];
    });

  /** @param {Scene} scene */
  function showPatches(scene) {
    const { shapes, describe, underlay } = scene;
    if (underlay && !isOn("patches", OUTLINE)) return;
    const marks = marksIn(scene);
    marks.forEach((mark, i) => {
      const centre = place(shapes.x[i], shapes.y[i]);
      const style = styleOf(mark, Boolean(underlay));
      const parts = [
        mark.form === "dot"
          ? L.circleMarker(centre, { ...style, radius: mark.radius })
          : L.polygon(shapes.outlines[i].map(path), style),
      ];
      const ring = { radius: mark.radius - RING / 2, fillOpacity: 0 };
      if (mark.form === "ring")
        parts.push(
          L.circleMarker(centre, { ...ring, color: INK, weight: RING }),
          L.circleMarker(centre, { ...ring, color: mark.shade, weight: RING - 1.2 }),
        );
      parts.forEach((part) => part.addTo(drawn));
      parts[parts.length - 1].bindTooltip(() => tip(mark.name, describe(i)), { sticky: true });
    });
    if (marks.some((mark) => mark.form === "ring")) {
      const entry = element("span", legend, "habitat of a ringed patch");
      entry.prepend(
        Object.assign(element("span", null, null, "swatch"), { style: `background: ${SMALL_HABITAT}` }),
        " ",
      );
    }
    if (marks.length <= MOST_NAMES) isOn("names");
  }

  /** A name that finds no room is left to its patch's tooltip, and comes back as the map is enlarged. */
  function showNames() {
    names.clearLayers();
    const scene = scenes[id];
    if (!framed || scene.shapes.ids.length > MOST_NAMES || off.has("names") || (scene.underlay && off.has("patches")))
      return;
    const marks = marksIn(scene);
    const { x: width, y: height } = leaflet.getSize();
    const controls = [
      { x: 0, y: 0, width: 48, height: 80 },
      { x: 0, y: height - 28, width: 112, height: 28 },
    ];
    const at = (/** @type {number[]} */ [x, y]) => leaflet.containerPointToLatLng([x, y]);
    placeLabels(marks, { x: 2, y: 2, width: width - 4, height: height - 4 }, controls).forEach((box, i) => {
      if (!box) return;
      if (box.isFar)
        L.polyline(leader(marks[i], box).map(at), { color: INK, weight: 0.7, interactive: false }).addTo(names);
      const icon = L.divIcon({
        html: element("span", null, marks[i].name),
        className: "name",
        iconSize: [box.width - 1, box.height - 1],
        iconAnchor: [0, 0],
      });
      L.marker(at([box.x, box.y]), { icon, interactive: false, keyboard: false }).addTo(names);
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
    showNames();
  }

  leaflet.on("resize", ({ newSize }) => newSize.x && fit());
  leaflet.on("zoomend", () => setTimeout(() => drawn.getLayers().length && show(scenes[id])));
  leaflet.on("moveend", () => drawn.getLayers().length && showNames());

  /** The whole map, whatever part of it is in view, with the parts that are switched on. */
  const drawing = () =>
    mapDrawing(scenes[id], { inDegrees, metresPerUnit }, (name) => !off.has(name) && !off.has(name + " at the start"));

  function remove() {
    drawn.clearLayers();
    leaflet.remove();
  }
  return {
    leaflet,
    show,
    drawing,
    place,
    remove,
    unplace: (/** @type {L.LatLng} */ { lng, lat }) => [lng / unit, lat / unit],
  };
}
