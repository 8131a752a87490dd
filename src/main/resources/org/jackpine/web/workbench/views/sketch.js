// A parcel or a road while it is being drawn or changed on the map, by the mouse or by the keyboard.

import { extended, inserted } from "../logic/sketch.js";

const COLOUR = "#d55e00";
const SAME_PIXELS = 4;
const NUDGE_PIXELS = 5;

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Sketch {
  /**
   * @param {import("../../shared/map.js").PatchMap} map
   * @param {Drawing} drawing with no points if it is new
   * @param {number[][]} points those with which to begin
   * @param {(points: number[][]) => void} changed
   */
  constructor(map, drawing, points, changed) {
    this.map = map;
    this.drawing = drawing;
    this.changed = changed;
    this.isNew = drawing.points.length === 0;
    this.points = points;
    /** @type {number[][][]} The points before each change. */
    this.earlier = [];
    const style = { color: COLOUR, interactive: false };
    this.shape = (drawing.closed ? L.polygon([], style) : L.polyline([], style)).addTo(map.leaflet);
    this.corners = L.layerGroup().addTo(map.leaflet);
    map.leaflet.doubleClickZoom.disable();
    this.draw();
  }

  /** @param {number[][]} points */
  become(points) {
    if (points === this.points) return;
    this.earlier.push(this.points);
    this.points = points;
    this.draw();
  }

  /**
   * A new shape grows at its end, and an old one in its nearest side.
   * @param {L.LatLng} at
   */
  add(at) {
    const { leaflet, unplace } = this.map;
    const point = unplace(at);
    const near = Math.abs(unplace(leaflet.unproject(leaflet.project(at).add([SAME_PIXELS, 0])))[0] - point[0]);
    const isKnown = this.points.some(([x, y]) => Math.hypot(x - point[0], y - point[1]) <= near);
    this.become(
      this.isNew
        ? extended(this.points, point, near)
        : isKnown
          ? this.points
          : inserted(this.points, point, this.drawing.closed),
    );
  }

  takeBack() {
    this.points = this.earlier.pop() ?? this.points;
    this.draw();
  }

  draw() {
    const places = this.points.map(([x, y]) => this.map.place(x, y));
    this.shape.setLatLngs(places);
    const markers = /** @type {L.Marker[]} */ (this.corners.getLayers());
    markers.slice(places.length).forEach((marker) => this.corners.removeLayer(marker));
    places.forEach((place, i) => (markers[i] ? markers[i].setLatLng(place) : this.corner(place, i)));
    this.changed(this.points);
  }

  /**
   * @param {L.LatLng} place
   * @param {number} index
   */
  corner(place, index) {
    const { leaflet, unplace } = this.map;
    const marker = L.marker(place, {
      icon: L.divIcon({ className: "corner", iconSize: [11, 11] }),
      draggable: true,
      title: `Point ${index + 1}`,
    }).addTo(this.corners);
    const moveTo = (/** @type {L.LatLng} */ to) => this.become(this.points.with(index, unplace(to)));
    const remove = () => {
      leaflet.getContainer().focus();
      this.become(this.points.toSpliced(index, 1));
    };
    marker.on("dragend", () => moveTo(marker.getLatLng()));
    marker.on("contextmenu", remove);
    marker.getElement()?.addEventListener("keydown", (event) => {
      const way = ARROWS[event.key];
      if (way)
        moveTo(leaflet.unproject(leaflet.project(marker.getLatLng()).add(L.point(way).multiplyBy(NUDGE_PIXELS))));
      else if (event.key === "Delete") remove();
      else return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  end() {
    this.shape.remove();
    this.corners.remove();
    this.map.leaflet.doubleClickZoom.enable();
  }
}
