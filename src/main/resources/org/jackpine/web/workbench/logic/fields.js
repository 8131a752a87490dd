// Finds things among a model's fields.

/** @param {string[]} path */
export const keyOf = (path) => path.join("/");

/**
 * That of a field's element in the page.
 * @param {string[]} path
 */
export const idOf = (path) => "field " + keyOf(path);

/** @param {string[]} path */
export const lastOf = (path) => path[path.length - 1];

/**
 * @param {string[]} path
 * @param {string[]} way
 */
export const startsWith = (path, way) => way.every((step, i) => path[i] === step);

/**
 * Each field, and after it those within it.
 * @param {Field[]} fields
 * @returns {Field[]}
 */
export const everyField = (fields) => fields.flatMap((field) => [field, ...everyField(field.children)]);

/**
 * @param {Field[]} fields
 * @param {string[]} path
 */
export const fieldAt = (fields, path) => everyField(fields).find((field) => keyOf(field.path) === keyOf(path));

/**
 * The names of the entries under a key.
 * @param {Field[]} fields
 * @param {string[]} path
 */
export const namesUnder = (fields, path) =>
  (fieldAt(fields, path)?.children ?? []).filter((entry) => entry.value.given).map((entry) => lastOf(entry.path));

/**
 * The field at a place of a file. Of a place that is only a line, it is the one field that holds all the line's values.
 * @param {Field[]} fields
 * @param {string} place as "file:line:column", with 0 for a column that is not known
 */
export function fieldAtPlace(fields, place) {
  const all = everyField(fields).filter((field) => field.value.place);
  const exact = all.findLast((field) => field.value.place === place);
  if (exact) return exact;
  const line = place.replace(/\d+$/, "");
  const onLine = line ? all.filter((field) => field.value.place.startsWith(line)) : [];
  return onLine.findLast((field) =>
    onLine.every((other) => startsWith(other.path, field.path) || startsWith(field.path, other.path)),
  );
}

/**
 * A message without its file and line, as a sentence.
 * @param {string} message
 */
export function sentence(message) {
  const cause = message.replace(/^[^:"]*\.ya?ml(:\d+)?: /i, "");
  return cause.replace(/^[a-z](?=[a-z]*[ ,])/, (letter) => letter.toUpperCase()) + (/[.?!]$/.test(cause) ? "" : ".");
}

/**
 * The items of some text with commas between them. A comma in brackets is a formula's own.
 * @param {string} text
 */
export function splitList(text) {
  const items = [""];
  let depth = 0;
  for (const letter of text.trim().replace(/^\[(.*)]$/, "$1")) {
    depth += Number(letter === "(") - Number(letter === ")");
    if (letter === "," && depth <= 0) items.push("");
    else items[items.length - 1] += letter;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/**
 * The values within a field, in a few words.
 * @param {Field} field
 */
export const summary = (field) =>
  everyField(field.children)
    .filter((inner) => inner.value.texts.length)
    .map((inner) =>
      ["FAMILY", "CHOICE"].includes(inner.control.kind)
        ? inner.value.texts[0]
        : `${inner.about.label.toLowerCase()} ${inner.value.texts.join(", ")}`,
    )
    .join(" · ");

/**
 * The values that a fitted rate could become, each with the labels on the way to it.
 * @param {Field[]} fields
 * @param {string[]} [above]
 * @returns {{path: string[], label: string, now: string}[]}
 */
export function rateTargets(fields, above = []) {
  const tops = ["parameters", "drivers", "rates", "fecundity", "breeding", "survival", "life_table", "seasons"];
  return fields
    .filter((field) => tops.includes(field.path[0]) && !field.about.displaced)
    .filter((field) => !["range", "years", "autocorrelation", "density", "management"].includes(lastOf(field.path)))
    .flatMap((field) => {
      const silent = ["FAMILY", "PARTS"].includes(field.control.kind) || lastOf(field.path) === "value";
      const labels = silent ? above : [...above, field.about.label];
      return field.control.kind === "TEXT" && field.control.of === "FORMULA" && field.value.given
        ? [{ path: field.path, label: labels.join(" › "), now: field.value.texts[0] }]
        : rateTargets(field.children, labels);
    });
}

/**
 * The entries that define the names in some formulas.
 * @param {Field[]} fields
 * @param {string[]} formulas
 */
export function definitions(fields, formulas) {
  const names = new Set(formulas.flatMap((formula) => formula.match(/[\p{L}\d_.]+/gu) ?? []));
  return ["draws", "parameters", "drivers", "rates"]
    .flatMap((key) => fields.find((field) => field.path[0] === key)?.children ?? [])
    .filter((entry) => entry.value.given && names.delete(lastOf(entry.path)));
}

/**
 * Help without what it says of where a key has no effect.
 * @param {string} help
 */
export const gist = (help) => help.replace(/ It (has no effect|has an effect only|is only for|needs `).*/, "");

/**
 * A fault with its field, and in that field's words. One about a key that a map lacks is that key's own.
 * @param {Field[]} fields
 * @param {Fault} fault
 * @returns {{path: string[], text: string} | undefined}
 */
export function placed(fields, { place, message }) {
  const field = fieldAtPlace(fields, place);
  if (!field) return undefined;
  const within = field.control.kind === "SECTION" || field.control.kind === "PARTS" ? field.children : [];
  const lacking = within.find(
    (inner) =>
      !inner.value.given &&
      [`needs the key "${lastOf(inner.path)}"`, `needs "${lastOf(inner.path)}", since`].some((words) =>
        message.includes(words),
      ),
  );
  const beside = everyField(fields).filter(
    (other) => keyOf(other.path.slice(0, -1)) === keyOf(field.path.slice(0, -1)),
  );
  const labels = new Map(
    [...(field.path.length > 1 ? beside : [field]), ...within]
      .filter((other) => other.control.kind !== "FAMILY")
      .map((other) => [lastOf(other.path), other.about.label]),
  );
  const text = message.replace(/(the key |formula |variable |name )?"([^"]+)"/g, (whole, before, key) =>
    labels.has(key) && (!before || before === "the key ") ? `“${labels.get(key)}”` : whole,
  );
  const naming = everyField(within).filter(
    (inner) => inner.control.kind === "LIST" && inner.value.texts.includes(message.match(/patch "([^"]+)"/)?.[1] ?? ""),
  );
  return { path: (lacking ?? naming[0] ?? field).path, text: sentence(text) };
}

/**
 * The settings that a message tells the user to add, each with its field.
 * @param {Field[]} fields
 * @param {string} message
 */
export const cures = (fields, message) =>
  [...(message.match(/\badd ".*/)?.[0] ?? "").matchAll(/"(\w+): ([^"]+)"/g)].flatMap(([, key, value]) => {
    const field = fieldAt(fields, ["landscape", key]) ?? fieldAt(fields, ["dispersal", key]);
    return field && !field.value.given ? [{ path: field.path, label: field.about.label, value }] : [];
  });

/**
 * Whether a formula of the model, or of any plan, has some name in it.
 * @param {Pick<ModelView, "fields" | "plans"> | undefined} model
 * @param {string} name
 */
export function isUsed(model, name) {
  const formulas = [
    ...everyField(model?.fields ?? []).flatMap(({ control, value }) => (control.of === "FORMULA" ? value.texts : [])),
    ...(model?.plans ?? []).flatMap(({ differences }) => differences.flatMap((each) => [each.model, each.plan])),
  ];
  return formulas.some((formula) =>
    formula
      .toLowerCase()
      .split(/[^\p{L}\d_]+/u)
      .includes(name.toLowerCase()),
  );
}
