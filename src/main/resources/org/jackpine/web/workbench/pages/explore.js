// Sliders for the parameters of one plan. The file changes only when their values are kept.

import { html, useEffect, useState } from "../ui.js";
import { brief } from "../../shared/format.js";
import { Trouble } from "../forms/marks.js";
import { Adder, Menu, TextBox, Tool } from "../forms/inputs.js";
import { change, edit } from "../state/model.js";
import { addressOf, go } from "../state/route.js";
import { complain, recall, remember, shownPlan, state, tell, titleOf } from "../state/store.js";
import { Checks, Problem } from "../views/checks.js";
import { Projection } from "../views/projection.js";

/** Each plan keeps its own moved values, until they are kept or reset. */
const memory = (plan = shownPlan()) => `moved ${state.file} ${plan}`;

/** @type {{file: string, plan: string, explored: string} | undefined} */
let detour;

/**
 * Looking at a plan here does not make it the one that the forms change.
 * @param {string} plan
 */
function explore(plan) {
  detour = { file: state.file, plan: planToEdit(), explored: plan };
  go({ plan });
}

/** The plan that the other pages are to change. */
export function planToEdit() {
  const now = state.model?.plan ?? "";
  if (state.page !== "explore") detour = undefined;
  return detour?.file === state.file && detour.explored === now ? detour.plan : now;
}

/** @returns {Record<string, number>} */
const movedValues = (plan = shownPlan()) => recall(memory(plan), {});

/** How many sliders are moved and not kept, in some plans or else in all. */
export const movedCount = (plans = state.model?.plans.map(({ name }) => name) ?? []) =>
  (plans.length ? plans : [""]).flatMap((plan) => Object.keys(movedValues(plan))).length;

/**
 * @param {string} name
 * @param {number} [value] none to go back to the file's
 */
function move(name, value) {
  const values = movedValues();
  if (value === undefined) delete values[name];
  else values[name] = value;
  remember(memory(), values);
}

/**
 * One value in place of an uncertain one takes the doubt out of the risk, so this offers a slider that shifts every draw.
 * @param {{name: string, isMoved: boolean}} props
 */
function Doubt({ name, isMoved }) {
  const gain = name + "_gain";
  const hasGain = state.found?.sliders?.some((slider) => slider.name === gain);
  const path = ["parameters", name];
  return html`<small class=${isMoved ? "rough" : "soft"}>
    ${isMoved ? "It is now taken as known, which alone can lower the risk." : "It is uncertain, and this slider would take that doubt away."}
    ${hasGain ? ` To keep the doubt, move ${gain} instead.` : html` <button type="button" class="link" name=${"shift " + name} onClick=${() => (move(name), edit("SCALE", path))}>Add a slider that keeps the doubt</button>`}
    <${Trouble} path=${path} />
  </small>`;
}

/** @param {{slider: Slider, inForce?: number}} props a parameter that is a formula of moved ones has another value in force */
function SliderRow({ slider: { name, value, low, high, step, isSwitch, isDrawn }, inForce }) {
  const moved = movedValues()[name];
  const now = moved ?? inForce ?? value;
  const set = (/** @type {number} */ to) => move(name, to === value && !isDrawn ? undefined : to);
  async function type(/** @type {string} */ text) {
    const number = text.endsWith("%") ? Number(text.slice(0, -1)) / 100 : Number(text);
    if (!text) move(name);
    else if (Number.isFinite(number)) set(number);
    else tell(`“${text}” is not a number, so ${name} stays as it was.`, "fault");
  }
  return html`<div class=${moved === undefined ? "slider" : "slider moved"}>
    <label for=${"slider " + name}>${name}</label>
    ${
      isSwitch
        ? html`<label class="switch"
            ><input
              type="checkbox"
              id=${"slider " + name}
              checked=${now !== 0}
              onChange=${(event) => set(Number(event.currentTarget.checked))}
            />
            ${now ? "on" : "off"}</label
          >`
        : html`<${TextBox}
            name=${"value " + name}
            aria-label=${`Value of ${name}`}
            value=${String(Number(now.toPrecision(6)))}
            save=${type}
          />`
    }
    <${Tool}
      sign="↺"
      label=${`Reset ${name} to ${brief(value)}`}
      disabled=${moved === undefined}
      press=${() => move(name)}
    />
    ${
      !isSwitch &&
      html`<div class="track">
        <small>${Math.min(low, now)}</small>
        <input
          type="range"
          id=${"slider " + name}
          min=${Math.min(low, now)}
          max=${Math.max(high, now)}
          step=${step}
          value=${now}
          onInput=${(event) => set(Number(event.currentTarget.value))}
        />
        <small>${Math.max(high, now)}</small>
      </div>`
    }
    ${isDrawn && html`<${Doubt} name=${name} isMoved=${moved !== undefined} />`}
  </div>`;
}

/**
 * Which plans gave up their own values of some parameters, and which still have them.
 * @param {ModelView} before
 * @param {ModelView} after
 * @param {string[]} names
 */
function keptApart(before, after, names) {
  const [had, has] = [before, after].map(({ plans }) =>
    plans
      .filter((plan) => plan.differences.some(({ path }) => path[0] === "parameters" && names.includes(path[1])))
      .map((plan) => `“${titleOf(plan.name)}”`),
  );
  const gave = had.filter((plan) => !has.includes(plan));
  return (
    (gave.length ? ` ${gave.join()} no longer has a value of its own.` : "") +
    (has.length ? ` These plans keep their own: ${has.join(", ")}.` : "")
  );
}

/** @param {{model: ModelView}} props */
function Keep({ model }) {
  const [plan, values, key] = [shownPlan(), movedValues(), memory()];
  const drawn = state.found?.sliders?.filter(({ name, isDrawn }) => isDrawn && name in values) ?? [];
  const fixed = drawn.length
    ? ` There, ${drawn.map(({ name }) => name).join(" and ")} no longer ${drawn.length > 1 ? "have" : "has"} any uncertainty.`
    : "";
  const keep = (/** @type {string} */ where, title = "") =>
    change("keep", { kept: { values, plan, where, title } }).then(
      (kept) => {
        remember(key, {});
        tell(
          where === "MODEL" || !kept.plan
            ? `The values are now the model's.${fixed}${keptApart(model, kept, Object.keys(values))}`
            : `The values are now those of the plan “${titleOf(kept.plan)}”, and of no other.${fixed}`,
        );
        return true;
      },
      (fault) => (complain(fault), false),
    );
  return html`<fieldset id="keep" disabled=${!Object.keys(values).length}>
    <p>
      <button class="main" name="keep" onClick=${() => keep("PLAN")}>
        Keep in ${plan ? "this plan" : "the model"}
      </button>
      ${model.plans.length > 0 && html`<button name="keep in the model" title="Every plan follows, unless it has its own value" onClick=${() => keep("MODEL")}>Keep for all</button>`}
      <button name="reset" onClick=${() => remember(key, {})}>Reset</button>
    </p>
    <${Adder}
      name="keep"
      action="Keep as a new plan"
      blanks=${[{ label: "title" }]}
      add=${(/** @type {string[]} */ [title]) => keep("NEW_PLAN", title)}
    />
  </fieldset>`;
}

/** @param {{model: ModelView}} props */
export function ExplorePage({ model }) {
  const sliders = state.found?.sliders;
  const [inForce, setInForce] = useState(/** @type {Record<string, number>} */ ({}));
  const values = movedValues();
  useEffect(() => {
    for (const name of state.isChecked && sliders ? Object.keys(values) : []) {
      if (sliders?.some((slider) => slider.name === name)) continue;
      move(name);
      tell(`The model no longer has the parameter ${name}, so its moved value was dropped.`);
    }
  });
  const isMoved = Object.keys(values).length > 0;
  return html`<section id="form" aria-label="Sliders">
      <div class="scroll" aria-busy=${!state.isChecked}>
        <section class="group top">
          <header><h3>What if?</h3></header>
          <p class="about">
            Move a slider, and the projection follows. The file changes only when you keep the values.
          </p>
          ${
            model.plans.length > 0 &&
            html`<label class="row"
              ><span>Plan</span>
              <${Menu}
                name="explored"
                value=${shownPlan()}
                options=${model.plans.map(({ name }) => ({ value: name, label: titleOf(name) + (movedCount([name]) ? " (with moved sliders)" : "") }))}
                pick=${explore}
              />
            </label>`
          }
          ${sliders?.map((slider) => html`<${SliderRow} key=${slider.name} slider=${slider} inForce=${isMoved ? inForce[slider.name] : undefined} />`)}
          ${
            sliders?.length === 0 &&
            html`<p class="note">
              A slider moves a parameter, and this model has none. Add one under
              <a href=${addressOf({ page: "parameters" })}>Parameters</a>, and put its name in place of the number that
              you want to vary.
            </p>`
          }
        </section>
      </div>
      <${Keep} model=${model} />
    </section>
    <section id="view" aria-label="The projection">
      <${Problem} />
      <${Projection}
        key=${shownPlan()}
        values=${values}
        onOutlook=${(/** @type {Outlook} */ outlook) => setInForce(outlook.parameters)}
      />
      <${Checks} />
    </section>`;
}
