// The projection of the plan on the screen. It follows each change, first from a few replicates and then from all.

import { html, useEffect, useLayoutEffect, useRef, useState } from "../ui.js";
import { alongX, axis, yearAxis } from "../../shared/axes.js";
import { chartDrawing, drawChart, dropChart } from "../../shared/chart.js";
import { brief, colour, known, risk } from "../../shared/format.js";
import { band, line } from "../../shared/series.js";
import { sentence } from "../logic/fields.js";
import { Refusal, ask, messageOf } from "../state/api.js";
import { shownPlan, state } from "../state/store.js";
import { ofPlan } from "./checks.js";
import { SaveButtons } from "./save.js";

const ROUGH = 50;
const PAUSE = 200;

/** @typedef {{file: string, plan: string, stamp: string, values: Record<string, number>}} Wish */
/** @typedef {{wish: string, outlook?: Outlook, asWritten?: number[][], fault?: string}} Shown */

/**
 * Gives a function that takes each new wish. One rough request is out at a time, and a full one that has been overtaken is dropped.
 * @param {(shown: Shown) => void} show
 */
function follower(show) {
  /** @type {Wish | undefined} */
  let wanted;
  let isBusy = false;
  let written = { stamp: "", years: /** @type {number[][]} */ ([]) };

  /**
   * @param {Wish} wish
   * @param {number} [replicates]
   */
  async function project(wish, replicates) {
    const isMoved = Object.keys(wish.values).length > 0;
    try {
      if (isMoved && written.stamp !== wish.stamp)
        written = {
          stamp: wish.stamp,
          years: (await ask("project", { ...wish, values: {}, replicates: 4 * ROUGH })).years,
        };
      /** @type {Outlook} */
      const outlook = await ask("project", { ...wish, replicates });
      if (!isMoved) written = { stamp: wish.stamp, years: outlook.years };
      if (replicates || wish === wanted)
        show({ wish: JSON.stringify(wish), outlook, asWritten: isMoved ? written.years : undefined });
      return outlook.whole;
    } catch (fault) {
      if (wish === wanted && !(fault instanceof Refusal && fault.status === 410))
        show({ wish: JSON.stringify(wish), fault: messageOf(fault) });
      return true;
    }
  }

  return async (/** @type {Wish | undefined} */ wish) => {
    wanted = wish;
    if (isBusy) return;
    isBusy = true;
    let [last, isDone] = [/** @type {Wish | undefined} */ (undefined), true];
    while (wanted && last !== wanted) {
      last = wanted;
      isDone = await project(last, ROUGH);
    }
    isBusy = false;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if (last && last === wanted && !isDone) await project(last);
  };
}

/**
 * @param {number[][]} years
 * @param {number[][]} [asWritten]
 */
const optionOf = (years, asWritten) => ({
  height: 340,
  xAxis: yearAxis(),
  yAxis: axis("Abundance (animals)", true),
  tooltip: alongX(String),
  series: [
    line("mean", years, 0),
    ...(asWritten
      ? [
          line(
            "as in the file",
            asWritten.map((row) => row.slice(0, 2)),
            1,
            { lineStyle: { type: "dashed", width: 1.5 } },
          ),
        ]
      : []),
    band(
      "mean",
      years.map(([year, , low, high]) => [year, low, high]),
      colour(0),
    ),
  ],
});

/** @param {{outlook: Outlook, asWritten?: number[][]}} props */
function Chart({ outlook: { years }, asWritten }) {
  const holder = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    const draw = () => holder.current && drawChart("projection", holder.current, optionOf(years, asWritten));
    draw();
    window.addEventListener("resize", draw);
    return () => window.removeEventListener("resize", draw);
  }, [years, asWritten]);
  useLayoutEffect(() => () => dropChart("projection"), []);
  return html`<div id="projection" ref=${holder} role="img" aria-label="Abundance over time"></div>`;
}

/** @param {Outlook} outlook */
const basis = ({ whole, replicates }) =>
  replicates === 1
    ? `${whole ? "From" : "Rough: from"} a single replicate`
    : `${whole ? "From all" : "Rough: from"} ${brief(replicates)} replicates`;

/** @param {{values?: Record<string, number>, onOutlook?: (outlook: Outlook) => void}} props */
export function Projection({ values = {}, onOutlook }) {
  const [shown, setShown] = useState(/** @type {Shown | undefined} */ (undefined));
  const [follow] = useState(() => follower(setShown));
  const wish = { file: state.file, plan: shownPlan(), stamp: state.stamp, values };
  useLayoutEffect(() => void follow(wish), [JSON.stringify(wish)]);
  useEffect(() => () => void follow(undefined), []);
  useEffect(() => shown?.outlook && onOutlook?.(shown.outlook), [shown]);
  if (shown?.fault)
    return state.found?.fault || !state.isChecked
      ? null
      : html`<p class="problem" id="outlook">${sentence(shown.fault)}</p>`;
  if (!shown?.outlook) return html`<p class="empty">Projecting…</p>`;
  const { outlook, asWritten } = shown;
  const about =
    (outlook.replicates > 1 ? "The line is the mean, and the band holds 95% of the replicates." : "") +
    (asWritten ? " The dashed line is the mean under the file's own values." : "");
  const [first, last] = [outlook.years[0], outlook.years[outlook.years.length - 1]];
  return html`<div aria-busy=${shown.wish !== JSON.stringify(wish)}>
    <h2>The projection${ofPlan()}</h2>
    <div id="outlook" role="status">
      <p><strong>${known(outlook.risk) ? risk(outlook.risk) : "undefined"}</strong> risk of ${outlook.riskOf}</p>
      <p><strong>${brief(Number(last[1].toPrecision(3)))}</strong> on average at the end, from ${brief(first[1])}</p>
      <small class=${outlook.whole ? "soft" : "rough"}
        >${basis(outlook)}, to ${first[0] ? "" : "year "}${last[0]}</small
      >
    </div>
    <${Chart} outlook=${outlook} asWritten=${asWritten} />
    <p class="about">${about}</p>
    <${SaveButtons}
      name="projection"
      title="The projection"
      about=${[basis(outlook) + ".", about, ...Object.entries(values).map(([name, value]) => `${name} = ${brief(value)}.`)].join(" ")}
      draw=${() => chartDrawing(optionOf(outlook.years, asWritten))}
    />
    ${[...outlook.caveats, ...outlook.notes].map((text) => html`<p class="about">${text}</p>`)}
  </div>`;
}
