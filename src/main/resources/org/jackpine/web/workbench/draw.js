// The workbench's map, on which a parcel or a road can be drawn.

import { button, byId } from "../shared/dom.js";
import { brief } from "../shared/format.js";
import { SEQUENTIAL } from "../shared/legend.js";
import { createMap } from "../shared/map.js";
import { complain, upload } from "./api.js";
import { adder } from "./fields.js";
import { addLayer, opened } from "./file.js";
import { fromFile } from "./forms.js";

/** @type {ReturnType<typeof createMap>} */
let map;
/** @type {{name: string, closed: boolean, shape: L.Polyline<any>, points: L.LatLng[]}} */
let sketch;
let inDegrees = false;

/** @param {L.LatLng} point */
function addPoint(point) {
  if (!sketch) return;
  sketch.points.push(point);
  sketch.shape.setLatLngs(sketch.points);
  L.circleMarker(point, { radius: 3, color: "#d55e00", interactive: false, className: "corner" }).addTo(map.leaflet);
}

function endSketch() {
  sketch?.shape.remove();
  map.leaflet.eachLayer(
    (layer) => layer instanceof L.CircleMarker && layer.options.className === "corner" && layer.remove(),
  );
  sketch = null;
  byId("sketching").hidden = true;
}

async function saveSketch() {
  const { name, closed } = sketch;
  const points = sketch.points.map(map.unplace);
  if (points.length < (closed ? 3 : 2))
    return complain(`Click at least ${closed ? "three corners" : "two points"} on the map first.`);
  const geometry = closed
    ? { type: "Polygon", coordinates: [[...points, points[0]]] }
    : { type: "LineString", coordinates: points };
  const file = `${name}.geojson`;
  await upload(
    file,
    JSON.stringify({ type: "FeatureCollection", features: [{ type: "Feature", properties: { name }, geometry }] }),
  );
  endSketch();
  opened.files.push(file);
  await addLayer(name, inDegrees ? fromFile(file) : { file: fromFile(file), crs: "metres" });
}

export function setUpDrawing() {
  adder(byId("drawing"), "Draw", { Name: [], Shape: ["parcel", "road"] }, (name, kind) => {
    if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) return complain("A layer's name is one word, such as north_road.");
    endSketch();
    const style = { color: "#d55e00", interactive: false };
    sketch = {
      name,
      closed: kind === "parcel",
      points: [],
      shape: (kind === "parcel" ? L.polygon([], style) : L.polyline([], style)).addTo(map.leaflet),
    };
    byId("sketching").hidden = false;
  });
  button(byId("sketching"), "Add the map's centre", () => addPoint(map.leaflet.getCenter()));
  button(byId("sketching"), "Save as a layer", () => saveSketch().catch(complain), "main");
  button(byId("sketching"), "Discard", endSketch);
}

/** @param {{shapes?: import("../shared/map.js").Shapes, capacity?: number[], inDegrees: boolean}} found */
export function showLandscape(found) {
  byId("landscape").classList.toggle("outdated", !found);
  if (!found) return void (byId("count").textContent = "No patches can be found until the error is mended.");
  byId("ranges").textContent = Object.entries(opened.found.ranges ?? {})
    .map(([name, [least, most]]) => `The layer ${name} runs from ${brief(least)} to ${brief(most)}.`)
    .join(" ");
  const { shapes, capacity } = found;
  byId("landscape").hidden = !shapes;
  byId("drawing").hidden = !shapes?.backdrop;
  byId("count").textContent = shapes
    ? `${brief(shapes.ids.length)} ${shapes.ids.length === 1 ? "patch" : "patches"}, with room for ${brief(capacity.reduce((a, b) => a + b, 0))} animals`
    : "This landscape has no map.";
  if (!byId("landscape").offsetParent) return;
  if (!map || inDegrees !== found.inDegrees) {
    byId("landscape").replaceChildren();
    inDegrees = found.inDegrees;
    map = createMap("landscape", byId("landscape"), found);
    map.leaflet.on("click", (event) => addPoint(event.latlng));
  }
  map.leaflet.invalidateSize();
  map.show({
    shapes,
    values: capacity,
    sizes: capacity,
    backdrop: shapes.backdrop,
    describe: (i) => [`capacity: ${brief(capacity[i])}`],
    scale: {
      name: "capacity",
      colours: SEQUENTIAL,
      min: 0,
      max: capacity.reduce((a, b) => Math.max(a, b), 1),
      format: brief,
    },
  });
}
