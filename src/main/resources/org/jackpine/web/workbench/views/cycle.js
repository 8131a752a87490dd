// The life cycle as a diagram, with the growth rate of its mean matrix.

import { html } from "../ui.js";
import { brief, colour, known } from "../../shared/format.js";
import { arrows, circles } from "../logic/cycle.js";
import { sentence } from "../logic/fields.js";
import { state } from "../state/store.js";
import { ofPlan } from "./checks.js";
import { Projection } from "./projection.js";
import { byId } from "../../shared/dom.js";
import { copiedDrawing } from "../../shared/svg.js";
import { SaveButtons } from "./save.js";

const RADIUS = 13;
const YOUNG = "#b34700";
/** Arrows that cross would hide one another's numbers. They have them only where there is no table, and no more than this for each stage. */
const MOST_LABELLED = 3;
/** A wider diagram scrolls, so that its words stay large enough to read. */
const WIDEST = 760;
const MOST_IN_TABLE = 12;

/** @param {number} rate */
const short = (rate) => brief(Number(rate.toPrecision(3)));

/**
 * Survival arches above the stages, and young below them. A stage that leads to itself has a loop.
 * Where many arrows meet in one stage, each has its number at its far end, on the line that "far" gives.
 * @param {{arrow: import("../logic/cycle.js").Arrow, young: boolean, gap: number, labelled: boolean, far: number, below: number}} props
 */
function Arrow({ arrow: { from, to, least, most }, young, gap, labelled, far, below }) {
  const side = young ? 1 : -1;
  const stroke = young ? YOUNG : colour(0);
  const lean = from === to ? -5 : 9 * Math.sign(to - from);
  const [start, end, base] = [from * gap + lean, to * gap - lean, side * (young ? below : RADIUS)];
  const [top, wide] =
    from === to
      ? [base + side * 78, 22]
      : [base + side * ((!young && to < from ? 26 : 2) + 36 * Math.min(5, Math.abs(to - from)) ** 0.9), 0];
  const label = short(least) === short(most) ? short(most) : `${short(least)}–${short(most)}`;

  return html`<g>
    <title>${label}</title>
    <path
      d=${`M${start},${base} C${start - wide},${top} ${end + wide},${top} ${end},${base + side * 6}`}
      fill="none"
      stroke=${stroke}
      stroke-width="1.8"
      stroke-dasharray=${young ? "6 3" : "none"}
    />
    <path d=${`M${end},${base} l-4.5,${side * 9} h9 z`} fill=${stroke} />
    ${labelled && html`<text x=${far ? start : (start + end) / 2} y=${far ? base - 18 + 14 * far : base + 0.75 * (top - base) + (young ? 16 : -6)} fill=${stroke}>${label}</text>`}
  </g>`;
}

/** @param {{within: string[], survival: number[][], fecundity: number[][]}} props */
function Diagram({ within, survival, fecundity }) {
  const stages = circles(within);
  const gap = Math.max(84, Math.min(190, 580 / stages.length));
  const width = Math.max(stages.length * gap, 300);
  const drawn = [survival, fecundity].map((rates) => arrows(within, rates));
  const entered = [...new Set(drawn[1].map(({ to }) => to))];
  const below = RADIUS + (stages.some(({ years }) => years > 1) ? 52 : 38);
  const isPlain = [
    stages.length <= 2 || drawn[0].every(({ from, to }) => to === from || to === from + 1),
    stages.length <= 2 || entered.length === 1 || drawn[1].length <= 2,
  ];
  const labelled = drawn.map(
    (some, young) => isPlain[young] || (within.length > MOST_IN_TABLE && some.length <= MOST_LABELLED * stages.length),
  );
  const depth = below + 59 + 27 * Math.max(1.5, ...drawn[1].map(({ from, to }) => Math.min(5, Math.abs(to - from))));
  const height = 56 + 27 * Math.max(2.2, ...drawn[0].map(({ from, to }) => Math.min(5, Math.abs(to - from))));
  return html`<div id="diagram" tabindex="0">
      <svg
        role="img"
        aria-label="The life cycle"
        text-anchor="middle"
        viewBox=${`${((stages.length - 1) * gap - width) / 2} ${-height} ${width} ${height + depth}`}
        style=${width > WIDEST ? `width: ${0.9 * width}px` : `max-width: ${1.1 * width}px`}
      >
        ${drawn.map((some, young) => some.map((arrow) => html`<${Arrow} arrow=${arrow} young=${young > 0} gap=${gap} labelled=${labelled[young]} far=${young > 0 && stages.length > 2 && some.length > 1 && entered.length <= 2 ? 1 + entered.indexOf(arrow.to) : 0} below=${below} />`))}
        ${stages.map(
          ({ name, years }, i) =>
            html`<circle cx=${i * gap} r=${RADIUS} fill="#1d5c45" />
              <text x=${i * gap} y=${RADIUS + 16} font-size=${Math.min(13, (1.8 * gap) / name.length)}>${name}</text>
              ${years > 1 && html`<text x=${i * gap} y=${RADIUS + 31} class="soft">${years} years</text>`}`,
        )}
      </svg>
    </div>
    <${SaveButtons}
      name="life-cycle"
      title="The life cycle"
      draw=${() => copiedDrawing(byId("diagram").getElementsByTagName("svg")[0])}
    />
    ${labelled.includes(false) && html`<p class="about">Where arrows would hide their numbers, point at an arrow to read its rate.</p>`}`;
}

/** @param {{stages: string[], survival: number[][], fecundity: number[][]}} props */
const MeanMatrix = ({ stages, survival, fecundity }) =>
  html`<p class="about">In the mean matrix, a column is the stage left, and a row the stage entered.</p>
    <div id="mean" tabindex="0" class=${stages.length > 6 ? "tight" : ""}>
      <table>
        <tr>
          <td></td>
          ${stages.map((stage) => html`<th scope="col">${stage}</th>`)}
        </tr>
        ${stages.map(
          (stage, to) =>
            html`<tr>
              <th scope="row">${stage}</th>
              ${stages.map(
                (_, from) =>
                  html`<td>
                    ${survival[to][from] > 0 && html`<span style=${`color: ${colour(0)}`}>${short(survival[to][from])}</span>`}
                    ${survival[to][from] > 0 && fecundity[to][from] > 0 && "+"}
                    ${fecundity[to][from] > 0 && html`<i style=${`color: ${YOUNG}`}>${short(fecundity[to][from])}</i>`}
                  </td>`,
              )}
            </tr>`,
        )}
      </table>
    </div>`;

export function CycleView() {
  const cycle = state.found?.cycle;
  if (!cycle)
    return state.found && !state.found.fault
      ? html`<p class="empty">There is no habitat in the first year, so there are no rates to show.</p>`
      : null;
  return html`<div aria-busy=${!state.isChecked}>
    <h2>
      <span id="lambda">${known(cycle.lambda) ? `λ = ${cycle.lambda.toFixed(3)}` : "λ is unknown"}</span>${ofPlan()}
    </h2>
    <p class="about">
      λ is the yearly growth under the mean rates, without crowding or catastrophes. Below 1 the population shrinks.
      ${cycle.survival && " Solid arrows are survival, and dashed ones are young."}
    </p>
    ${cycle.notes.map((note) => html`<p class="about">${sentence(note).replace(/^Lambda/, "λ")}</p>`)}
    ${cycle.survival && cycle.fecundity && html`<${Diagram} within=${cycle.within} survival=${cycle.survival} fecundity=${cycle.fecundity} />`}
    ${cycle.survival && cycle.stages.length <= MOST_IN_TABLE && html`<${MeanMatrix} ...${cycle} />`}${!cycle.survival && html`<${Projection} />`}
  </div>`;
}
