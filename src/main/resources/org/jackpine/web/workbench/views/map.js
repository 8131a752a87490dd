// The map of the plan on the screen: its patches over any layer's own values, in any year.

import { html, useEffect, useLayoutEffect, useRef, useState } from "../ui.js";
import { brief } from "../../shared/format.js";
import { SEQUENTIAL } from "../../shared/legend.js";
import { createMap } from "../../shared/map.js";
import { Menu, asOptions } from "../forms/inputs.js";
import { ask } from "../state/api.js";
import { recall, remember, shownPlan, state } from "../state/store.js";
import { ofPlan } from "./checks.js";
import { MapTools } from "./drawing.js";
import { SaveButtons } from "./save.js";

/** @typedef {import("../../shared/map.js").PatchMap} PatchMap */
/** @typedef {{ids: string[], capacity: number[], year: number, years: number[], shapes?: import("../../shared/map.js").Shapes, inDegrees?: boolean, metresPerUnit?: number}} Patches */

const BY_CAPACITY = "Capacity of each patch";
const NO_SHAPES = { ids: [], x: [], y: [], outlines: [] };
const PAUSE = 150;

/**
 * The answer to a request, which is asked again whenever the request or a file changes. It is empty if the request fails.
 * @template T
 * @param {string} action
 * @param {object} request
 * @returns {{answer?: T, isCurrent: boolean}}
 */
function useAnswer(action, request) {
  const key = JSON.stringify(request) + state.stamp;
  const [got, setGot] = useState(/** @type {{key: string, answer?: T}} */ ({ key: "" }));
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(
      () =>
        ask(action, request)
          .catch(() => undefined)
          .then((answer) => isWanted && setGot({ key, answer })),
      got.key ? PAUSE : 0,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key]);
  return { answer: got.answer, isCurrent: got.key === key };
}

/**
 * A layer may hold years, which take no comma.
 * @param {number} value
 */
const plain = (value) => (Math.abs(value) < 1e4 ? brief(value).replace(",", "") : brief(value));

/** @param {{shading: Raster["shading"]}} props */
const Legend = ({ shading: { name, least, most, classes, colours } }) =>
  html`<p id="shading" class="legend controls">
    <strong>${name}</strong>
    ${
      classes.length
        ? classes.map((value, i) => html`<span><i style=${`background: ${colours[i]}`}></i>${value}</span>`)
        : html`<span
            >${plain(least)}<span
              class="ramp"
              style=${`background: linear-gradient(to right, ${colours.join()})`}
            ></span
            >${plain(most)}</span
          >`
    }
    <span class="soft">Click a cell for its values.</span>
  </p>`;

/** @param {{patches?: Patches, raster?: Raster, showsRaster: boolean, drawings: Drawing[], scene: object, onView: (bounds: number[]) => void}} props */
function Canvas({ patches, raster, showsRaster, drawings, scene, onView }) {
  const holder = useRef(/** @type {HTMLElement | null} */ (null));
  const [map, setMap] = useState(/** @type {PatchMap | undefined} */ (undefined));
  const inDegrees = Boolean((raster ?? patches)?.inDegrees);
  useLayoutEffect(() => {
    if (!holder.current) return;
    const units = { inDegrees, metresPerUnit: (raster ?? patches)?.metresPerUnit, tiles: state.folder?.settings.tiles };
    const made = createMap("landscape", holder.current, units, { scrollWheelZoom: true, keyboardPanDelta: 20 });
    made.leaflet.on("moveend", () => {
      const view = made.leaflet.getBounds();
      onView([...made.unplace(view.getSouthWest()), ...made.unplace(view.getNorthEast())]);
    });
    setMap(made);
    return made.remove;
  }, []);
  useEffect(() => {
    const { shapes = NO_SHAPES, capacity = [] } = patches?.shapes ? patches : {};
    const backdrop = patches?.shapes?.backdrop ?? (raster && { bounds: raster.extent, layers: [] });
    map?.show({
      shapes,
      values: capacity,
      sizes: capacity,
      backdrop,
      underlay: showsRaster ? raster : undefined,
      describe: (i) => [`room for ${brief(capacity[i])}`],
      scale: {
        name: "capacity",
        colours: SEQUENTIAL,
        min: 0,
        max: capacity.reduce((a, b) => Math.max(a, b), 1),
        format: brief,
      },
    });
  }, [map, patches, raster, showsRaster]);
  return html`<div id="landscape" ref=${holder}></div>
    ${raster && showsRaster && html`<${Legend} shading=${raster.shading} />`}
    ${raster && map && html`<${MapTools} map=${map} inDegrees=${inDegrees} drawings=${drawings} scene=${scene} />`}
    ${map && html`<${SaveButtons} name="map" title="The landscape" about=${patches?.years.length ? `In the year ${patches.year}.` : ""} draw=${map.drawing} />`}`;
}

/** @param {{patches?: Patches}} props */
function Count({ patches }) {
  if (!patches) return html`No patches yet`;
  const room = patches.capacity.reduce((sum, each) => sum + each, 0);
  return html`${brief(patches.ids.length)} ${patches.ids.length === 1 ? "patch" : "patches"}, with room for
  ${brief(room)}`;
}

export function MapView() {
  const memory = `map ${state.file}`;
  const { layer, year } = recall(memory, { layer: "", year: /** @type {number | undefined} */ (undefined) });
  const [view, setView] = useState(/** @type {number[]} */ ([]));
  const scene = { file: state.file, plan: shownPlan(), year };
  /** @type {{answer?: {patches: Patches, drawings: Drawing[]}, isCurrent: boolean}} */
  const found = useAnswer("patches", scene);
  /** @type {{answer?: Raster[], isCurrent: boolean}} */
  const pictured = useAnswer("raster", { ...scene, name: layer, place: view });
  const [patches, raster] = [found.answer?.patches, pictured.answer?.[0]];
  const isCurrent = found.isCurrent && pictured.isCurrent;
  if (!patches && !raster) return isCurrent ? null : html`<p class="empty">Reading the maps…</p>`;
  const showsRaster = layer !== BY_CAPACITY;
  const units = raster ?? patches;
  return html`<div id="places" data-current=${isCurrent}>
    <h2 aria-busy=${!found.isCurrent}>
      <span id="count" role="status"><${Count} patches=${patches} /></span>${ofPlan()}
    </h2>
    <div class="controls">
      ${
        raster &&
        html`<label
          >Show
          <${Menu}
            name="shown"
            value=${showsRaster ? raster.shading.name : layer}
            options=${asOptions([...raster.names, BY_CAPACITY])}
            pick=${(/** @type {string} */ name) => remember(memory, { layer: name, year })}
        /></label>`
      }
      ${
        patches?.years.length
          ? html`<label
              >Year
              <input
                type="range"
                name="year"
                min=${patches.years[0]}
                max=${patches.years[1]}
                value=${year ?? patches.year}
                onInput=${(event) => remember(memory, { layer, year: Number(event.currentTarget.value) })}
              />
              <output>${patches.year}</output>
            </label>`
          : html`<span class="soft">${patches && "The habitat is the same in every year."}</span>`
      }
    </div>
    ${
      raster || patches?.shapes
        ? html`<${Canvas}
            key=${`${units?.inDegrees} ${units?.metresPerUnit}`}
            patches=${patches?.inDegrees === units?.inDegrees ? patches : undefined}
            raster=${raster}
            showsRaster=${showsRaster}
            drawings=${found.answer?.drawings ?? []}
            scene=${scene}
            onView=${setView}
          />`
        : html`<table class="patches">
              <tr>
                <th>Patch</th>
                <th>Capacity</th>
              </tr>
              ${patches?.ids.map(
                (id, i) =>
                  html`<tr>
                    <td>${id}</td>
                    <td>${brief(patches.capacity[i])}</td>
                  </tr>`,
              )}
            </table>
            <p class="about">These patches have no positions, so there is no map.</p>`
    }
  </div>`;
}
