// A fit's rates, each of which can become a value of the model.

import { html, useEffect, useState } from "../ui.js";
import { brief, known } from "../../shared/format.js";
import { Menu } from "../forms/inputs.js";
import { keyOf, rateTargets } from "../logic/fields.js";
import { ask, messageOf } from "../state/api.js";
import { change } from "../state/model.js";
import { complain, state, titleOf } from "../state/store.js";

/** @param {{result: Result}} props */
export function FitRates({ result }) {
  const [rates, setRates] = useState(/** @type {Rate[]} */ ([]));
  const [typed, setTyped] = useState(/** @type {Record<string, string>} */ ({}));
  const [said, setSaid] = useState({ text: "", isFault: false });
  useEffect(() => void ask("rates", { name: result.name }).then(setRates, complain), [result.time]);
  const targets = rateTargets(state.model?.fields ?? []);
  const options = [
    { value: "", label: "nothing" },
    ...targets.map(({ path, label, now }) => ({ value: keyOf(path), label: `${label} (now ${now})` })),
  ];
  const edited = state.model?.plan;
  const scope = (/** @type {string} */ plan) => (plan ? `the plan “${titleOf(plan)}”` : "the model");
  const uses = rates.flatMap(({ column }) =>
    targets
      .filter(({ path }) => keyOf(path) === typed[column])
      .map(({ path, label }) => ({ column, path, label, periods: typed[column + " periods"] ?? "" })),
  );
  const use = (/** @type {string} */ plan) =>
    change("use", { plan, use: { result: result.name, uses } }).then(
      () => {
        const placed = uses.map(({ label }) => label).join(" and ");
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
                ${parameter.replaceAll("_", " ")}${group && html`<small class="soft"> ${group}</small>`}<br /><code
                  title="Its name in formulas, once the fit is in the model"
                  >${name}</code
                >
              </td>
              <td>${brief(estimate)}${known(low) && ` (${brief(low)} to ${brief(high)})`} <strong>${unit}</strong></td>
              <td>
                <${Menu}
                  name=${"use " + column}
                  aria-label=${`Use ${column} as`}
                  value=${typed[column] ?? ""}
                  options=${options}
                  pick=${(/** @type {string} */ key) => setTyped({ ...typed, [column]: key })}
                />
                ${typed[column] && parameter === "mortality" && html`<small>It goes in as a survival, which is 1 − mortality.</small>`}
                ${
                  typed[column] &&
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
