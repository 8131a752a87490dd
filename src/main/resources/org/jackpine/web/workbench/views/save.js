// The buttons that save a chart or a map of the workbench.

import { save } from "../../shared/save.js";
import { captioned } from "../../shared/svg.js";
import { shownPlan, state, titleOf } from "../state/store.js";
import { html } from "../ui.js";

/** @param {{name: string, title: string, about?: string, draw: () => import("../../shared/svg.js").Drawing}} props */
export function SaveButtons({ name, title, about = "", draw }) {
  const saveAs = (/** @type {"svg" | "png"} */ format) => () =>
    save(
      name,
      captioned(draw(), {
        title: title + (shownPlan() ? `: ${titleOf(shownPlan())}` : ""),
        about,
        notes: state.found?.labels ?? [],
      }),
      format,
    );
  return html`<p class="export" id=${"save-" + name}>
    <button onClick=${saveAs("svg")}>Save SVG</button><button onClick=${saveAs("png")}>Save PNG</button>
  </p>`;
}
