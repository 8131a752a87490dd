// What a job's form sends.

/**
 * The fields that apply to what the form's first field says.
 * @param {JobOffer} offer
 * @param {JobForm} typed
 */
export function fieldsInUse(offer, typed) {
  const first = typed[offer.fields[0].name] ?? offer.fields[0].choices[0]?.value;
  return offer.fields.filter((field) => !field.only.length || field.only.includes(first));
}

/**
 * How many parameters a form varies.
 * @param {JobForm} typed
 */
export function rangeCount(typed) {
  let rows = 1;
  while (`vary ${rows}` in typed) rows++;
  return rows;
}

/**
 * The form without one of those.
 * @param {JobForm} typed
 * @param {number} row
 */
export function withoutRange(typed, row) {
  const left = { ...typed };
  const last = rangeCount(typed) - 1;
  for (const part of ["vary", "from", "to"]) {
    for (let i = row; i < last; i++) left[`${part} ${i}`] = typed[`${part} ${i + 1}`] ?? "";
    delete left[`${part} ${last}`];
  }
  return left;
}

/**
 * Just what the form shows. What was typed for another kind of data stays behind, and so does a plan that has gone.
 * @param {JobOffer} offer
 * @param {JobForm} typed
 * @param {string[]} plans
 * @returns {JobForm}
 */
export function request(offer, typed, plans) {
  return Object.fromEntries(
    fieldsInUse(offer, typed).flatMap(({ name, kind, choices }) => {
      if (kind.startsWith("RANGE")) return Object.entries(typed).filter(([key]) => /^(vary|from|to) \d+$/.test(key));
      if (kind.startsWith("PLAN"))
        return [
          [
            name,
            (typed[name] ?? "")
              .split("\n")
              .filter((plan) => plans.includes(plan))
              .join("\n"),
          ],
        ];
      return [[name, typed[name] ?? choices[0]?.value ?? ""]];
    }),
  );
}

/**
 * What a form asked for, in a few words, so that two results of one job can be told apart.
 * @param {JobOffer} offer
 * @param {JobForm} form
 * @param {(plan: string) => string} titleOf
 */
export function asked(offer, form, titleOf) {
  const rows = [...Array(rangeCount(form)).keys()].filter((row) => form[`vary ${row}`]);
  return fieldsInUse(offer, form)
    .flatMap(({ name, label, kind, choices }) => {
      const value = form[name];
      if (kind.startsWith("RANGE"))
        return rows.map((row) => `${form[`vary ${row}`]} from ${form[`from ${row}`]} to ${form[`to ${row}`]}`);
      if (!value || name === "name") return [];
      if (kind === "FLAG") return [label];
      const words = kind.startsWith("PLAN")
        ? value.split("\n").map(titleOf).join(", ")
        : (choices.find((choice) => choice.value === value)?.label ?? value);
      return [`${label}: ${words}`];
    })
    .join(" · ");
}
