// A fit's rates, each of which can become a value of the model.

import { html, useEffect, useState } from "../ui.js";
import { brief, known } from "../../shared/format.js";
import { Menu } from "../forms/inputs.js";
import { keyOf, rateTargets } from "../logic/fields.js";
import { groupWords, isCompound, refits, rivalTarget } from "../logic/rates.js";
import { ask, messageOf } from "../state/api.js";
import { change } from "../state/model.js";
import { complain, state, titleOf } from "../state/store.js";

/**
 * Says which other fits the model goes on using, with a button that lines this one's rates up against theirs.
 * @param {{offer: FitOffer, choose: (places: Record<string, string>) => void}} props
 */
const Refit = ({ offer, choose }) =>
  html`${refits(offer).map(
    ({ fit, places }) =>
      html`<p class="rough" key=${fit}>
        <span
          >The model uses rates of this kind from the fit “${fit}”. If this one corrects it,
          ${Object.keys(places).length ? html`<button type="button" class="link" name=${"refit " + fit} onClick=${() => choose(places)}>choose to replace them</button>` : "choose “Every use of …” beside each rate that takes over."}</span
        >
      </p>`,
  )}`;

/** @param {{result: Result}} props */
export function FitRates({ result }) {
  const [offer, setOffer] = useState(/** @type {FitOffer} */ ({ rates: [], rivals: {}, isUsed: false }));
  const [typed, setTyped] = useState(/** @type {Record<string, string>} */ ({}));
  const [said, setSaid] = useState({ text: "", isFault: false });
  useEffect(
    () => void ask("rates", { file: state.file, name: result.name }).then(setOffer, complain),
    [result.time, state.stamp],
  );
  const { rates } = offer;
  const values = rateTargets(state.model?.fields ?? []);
  const targets = (/** @type {string} */ column) => [...(offer.rivals[column] ?? []).map(rivalTarget), ...values];
  const chosen = (/** @type {string} */ column) => targets(column).find(({ path }) => keyOf(path) === typed[column]);
  const isValue = (/** @type {string} */ column) => values.some((value) => value === chosen(column));
  const edited = state.model?.plan;
  const scope = (/** @type {string} */ plan) => (plan ? `the plan “${titleOf(plan)}”` : "the model");
  const uses = rates.flatMap(({ column }) => {
    const target = chosen(column);
    return target
      ? [{ column, path: target.path, label: target.label, periods: typed[column + " periods"] ?? "" }]
      : [];
  });
  const use = (/** @type {string} */ plan) =>
    change("use", { plan, use: { result: result.name, uses } }).then(
      () => {
        const placed = uses.map(({ label }) => label).join(" and ");
        setTyped({});
        setSaid({
          text: `${placed ? `${placed} now ${uses.length > 1 ? "come" : "comes"} from this fit` : `Formulas can now use this fit's rates`}, with the uncertainty, in ${scope(plan)}.`,
          isFault: false,
        });
      },
      (fault) => setSaid({ text: messageOf(fault), isFault: true }),
    );
  if (!rates.length) return null;
  return html`<div id="rates">
    <div class="scroll">
      <table>
        <tr>
          <th>Rate</th>
          <th>Estimate (95% interval)</th>
          <th>Use it as</th>
        </tr>
        ${rates.map(
          ({ column, name, parameter, group, estimate, low, high, unit, needsPeriods }) =>
            html`<tr key=${column}>
              <td>
                ${parameter.replaceAll("_", " ")}${group && html`<small class="soft"> ${groupWords(group)}</small>`}<br /><code
                  title="Its name in formulas, once the fit is in the model"
                  >${name}</code
                >
              </td>
              <td>${brief(estimate)}${known(low) && ` (${brief(low)} to ${brief(high)})`} <strong>${unit}</strong></td>
              <td>
                <${Menu}
                  name=${"use " + column}
                  aria-label=${`Use ${column} as`}
                  value=${chosen(column) ? typed[column] : ""}
                  options=${[{ value: "", label: "nothing" }, ...targets(column).map(({ path, label, now }) => ({ value: keyOf(path), label: `${label} (now ${now})` }))]}
                  pick=${(/** @type {string} */ key) => setTyped({ ...typed, [column]: key })}
                />
                ${chosen(column) && !isValue(column) && html`<small>That goes from ${chosen(column)?.now} to ${brief(estimate)}.${needsPeriods && unit !== "daily" && " The formulas keep their powers, so the two fits must have intervals of the same length."}</small>`}
                ${isValue(column) && isCompound(chosen(column)?.now ?? "") && html`<small class="rough">It takes the place of the whole formula, so nothing else in that will count there.</small>`}
                ${isValue(column) && parameter === "mortality" && html`<small>It goes in as a survival, which is 1 − mortality.</small>`}
                ${
                  isValue(column) &&
                  needsPeriods &&
                  html`<label
                    >That value covers
                    <input
                      name=${"periods " + column}
                      size="4"
                      onInput=${(event) => setTyped({ ...typed, [column + " periods"]: event.currentTarget.value })}
                      value=${typed[column + " periods"] ?? ""}
                    />
                    ${unit === "daily" ? "days" : "of the fit's intervals"}${Number(typed[column + " periods"]) > 0 && `, which gives about ${(estimate ** Number(typed[column + " periods"])).toPrecision(2)}`}</label
                  >`
                }
              </td>
            </tr>`,
        )}
      </table>
    </div>
    <${Refit}
      offer=${offer}
      choose=${(/** @type {Record<string, string>} */ places) => setTyped({ ...typed, ...places })}
    />
    <p>
      <button class="main" name="use" onClick=${() => use("")}>Put the rates into the model</button>
      ${edited && html`<button name="use in plan" onClick=${() => use(edited)}>Only into ${scope(edited)}</button>`}<span
        class=${said.isFault ? "trouble" : ""}
        role="status"
        >${said.text}</span
      >
    </p>
  </div>`;
}
