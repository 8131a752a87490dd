// The tools under the map, and what a click or a key on it does.

import { html, useEffect, useState } from "../ui.js";
import { tip } from "../../shared/dom.js";
import { Menu, Tool, asOptions } from "../forms/inputs.js";
import { Trouble } from "../forms/marks.js";
import { isUsed } from "../logic/fields.js";
import { ask, messageOf } from "../state/api.js";
import { change, edit } from "../state/model.js";
import { complain, recall, remember, state, tell } from "../state/store.js";
import { Sketch } from "./sketch.js";

const NAME = String.raw`\p{L}[\p{L}\d_]*`;

/**
 * @param {{map: import("../../shared/map.js").PatchMap, inDegrees: boolean, drawings: Drawing[], scene: object}} props the scene is the plan and year on the map
 */
export function MapTools({ map, inDegrees, drawings, scene }) {
  const [sketch, setSketch] = useState(/** @type {Sketch | undefined} */ (undefined));
  const [memory, naming] = [`sketch ${state.file}`, `shape ${state.file}`];
  const fresh = recall(naming, { layer: "", shape: "parcel" });
  const setFresh = (/** @type {typeof fresh} */ typed) => remember(naming, typed);
  const [refusal, setRefusal] = useState("");
  const { leaflet } = map;

  function start(/** @type {Drawing} */ drawing, points = drawing.points) {
    setRefusal("");
    leaflet.closePopup();
    setSketch(new Sketch(map, drawing, points, (now) => remember(memory, { drawing, points: now })));
    leaflet.getContainer().focus();
  }

  function stop() {
    setSketch(undefined);
    remember(memory, null);
  }

  const lose = (/** @type {string} */ name) =>
    change("lose", { name }).then(
      () => tell(`In the new plan, ${name} is no habitat. The parameter ${name}_lost switches that on.`),
      complain,
    );

  async function finish() {
    if (!sketch) return;
    const { isNew, points } = sketch;
    const layer = isNew ? fresh.layer.trim() : sketch.drawing.layer;
    try {
      await change("draw", { isNew, drawing: { ...sketch.drawing, layer, points } });
      stop();
      setRefusal("");
      setFresh({ ...fresh, layer: "" });
    } catch (fault) {
      setRefusal(messageOf(fault));
    }
  }

  async function showCell(/** @type {L.LatLng} */ at) {
    /** @type {string[][]} */
    const values = await ask("cell", { ...scene, place: map.unplace(at) });
    if (values.length)
      L.popup({ autoPan: false })
        .setLatLng(at)
        .setContent(
          tip(
            "This cell",
            values.map((pair) => pair.join(": ")),
          ),
        )
        .openOn(leaflet);
  }

  useEffect(() => {
    const left = recall(memory, /** @type {{drawing: Drawing, points: number[][]} | undefined} */ (undefined));
    if (left?.drawing.inDegrees === inDegrees) start(left.drawing, left.points);
  }, []);
  useEffect(() => () => sketch?.end(), [sketch]);
  useEffect(() => {
    const act = (/** @type {L.LatLng} */ at) => (sketch ? sketch.add(at) : showCell(at).catch(complain));
    /** @type {Record<string, () => unknown>} */
    const keys = {
      " ": () => act(leaflet.getCenter()),
      Enter: () => (sketch ? finish() : act(leaflet.getCenter())),
      Backspace: () => sketch?.takeBack(),
      Escape: () => stop(),
    };
    const press = (/** @type {KeyboardEvent} */ event) => {
      if (!keys[event.key] || (event.target instanceof Element && event.target.closest("a"))) return;
      event.preventDefault();
      keys[event.key]();
    };
    const click = (/** @type {L.LeafletMouseEvent} */ event) => act(event.latlng);
    // The second click of a pair lands on the corner that the first has made, so the pair is heard before Leaflet sorts it.
    const twice = (/** @type {MouseEvent} */ event) =>
      event.detail === 2 && !(event.target instanceof Element && event.target.closest("a")) && finish();
    const holder = leaflet.getContainer();
    leaflet.on("click", click);
    holder.addEventListener("click", twice);
    holder.addEventListener("keydown", press);
    holder.classList.toggle("sketching", Boolean(sketch));
    return () => {
      leaflet.off("click", click);
      holder.removeEventListener("click", twice);
      holder.removeEventListener("keydown", press);
    };
  });

  const name = html`<input
    name="shape name"
    placeholder="name of a new shape"
    aria-label="Name of a new shape"
    required
    pattern=${NAME}
    title="Formulas will use this name, so give it a letter first, and no spaces or hyphens."
    value=${fresh.layer}
    onInput=${(event) => setFresh({ ...fresh, layer: event.currentTarget.value })}
  />`;
  if (sketch)
    return html`<div id="drawing">
      <p class="adder">
        ${sketch.isNew ? name : html`<strong>${sketch.drawing.layer}</strong>`}
        <button disabled=${!sketch.earlier.length} onClick=${() => sketch.takeBack()}>Take back</button>
        <button class="main" name="finish" onClick=${finish}>Finish</button>
        <button onClick=${() => stop()}>Discard</button>
      </p>
      ${refusal && html`<p class="trouble" role="alert">${refusal}</p>`}
      <p class="about">
        Click to add a point, drag one to move it, and double-click to finish. By keyboard, the arrows move the map,
        Space adds the marked centre, Backspace takes back and Enter finishes. Tab reaches a point, which the arrows
        then move and Delete removes.
      </p>
    </div>`;
  return html`<div id="drawing">
    <form
      class="adder"
      onSubmit=${(event) => (event.preventDefault(), start({ layer: "", closed: fresh.shape === "parcel", points: [], inDegrees }))}
    >
      ${name}
      <${Menu}
        name="shape"
        aria-label="Kind of shape"
        value=${fresh.shape}
        options=${asOptions(["parcel", "road"])}
        pick=${(/** @type {string} */ shape) => setFresh({ ...fresh, shape })}
      />
      <button name="draw">Draw</button>
    </form>
    <div class="chips">
      ${drawings.map(
        (drawing) =>
          html`<span key=${drawing.layer}
            >${drawing.layer}
            <${Tool}
              sign="✎"
              label=${`Change the shape ${drawing.layer}`}
              disabled=${drawing.inDegrees !== inDegrees}
              press=${() => start(drawing)}
            />
            <${Tool}
              sign="×"
              label=${`Delete the shape ${drawing.layer}`}
              press=${() => edit("REMOVE", ["landscape", "layers", drawing.layer])}
            />
          </span>`,
      )}
    </div>
    ${drawings.map(({ layer }) => html`<${Trouble} path=${["landscape", "layers", layer]} />`)}
    ${drawings
      .filter(({ layer }) => !isUsed(state.model, layer))
      .map(
        ({ layer, closed }) =>
          html`<p class="note" key=${layer}>
            <span
              ><code>${layer}</code> is 1 on the shape and 0 elsewhere. It changes nothing until a formula uses
              it${closed ? "" : ", such as that for resistance or for mortality on the way"}.</span
            >
            ${closed && html`<button name=${"lose " + layer} onClick=${() => lose(layer)}>Make a plan that loses its habitat</button>`}
          </p>`,
      )}
  </div>`;
}
