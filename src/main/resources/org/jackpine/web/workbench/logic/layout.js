// Which keys stand on which page, and which of them come first. A key that is not named here is still shown, folded away.

import { lastOf } from "./fields.js";

/**
 * @typedef {object} Page
 * @property {string} id
 * @property {string} title
 * @property {string[]} [keys] those that are always shown
 * @property {string[]} [more] those that are folded away until they have a value
 */

/** @type {Page[]} */
export const MODEL_PAGES = [
  {
    id: "study",
    title: "Study",
    keys: ["name", "description", "note", "start", "years", "replicates", "risk", "groups", "assessment"],
  },
  { id: "habitat", title: "Habitat", keys: ["landscape"], more: ["capacity", "neighbourhoods"] },
  {
    id: "cycle",
    title: "Life cycle",
    keys: ["stages", "fecundity", "survival"],
    more: ["breeding", "litters", "life_table", "matrices", "seasons", "census"],
  },
  {
    id: "population",
    title: "Population",
    keys: ["animals", "initial", "density", "sexes", "genetics", "greatest_age"],
  },
  { id: "chance", title: "Variation", keys: ["drivers", "catastrophes"], more: ["variation", "correlations"] },
  { id: "dispersal", title: "Dispersal", keys: ["dispersal"] },
  { id: "management", title: "Management", keys: ["management"], more: ["variables"] },
  { id: "parameters", title: "Parameters", keys: ["parameters", "rates", "draws"], more: ["lookups"] },
  { id: "plans", title: "Plans", keys: ["options"] },
];

/** @type {Page[]} */
export const WORK_PAGES = [
  { id: "data", title: "Field data" },
  { id: "explore", title: "Explore" },
  { id: "run", title: "Run" },
  { id: "results", title: "Results" },
];

/** @type {Record<string, string[]>} The keys that come first under each key. Of any other, they are the first three. */
const COMMON = {
  landscape: ["layers", "patches", "habitat", "neighbourhood", "capacity", "smallest"],
  layers: ["file"],
  patches: ["file"],
  names: ["file"],
  parameters: ["value"],
  lookups: ["table"],
  options: ["cost"],
  risk: ["threshold"],
  assessment: ["horizons", "reference_year", "matching", "burn_in"],
  density: ["type"],
  dispersal: ["rate", "applies", "distance", "stages"],
  management: ["action", "number", "share", "stages", "patches", "from", "to", "years"],
  drivers: ["distribution"],
  catastrophes: ["probability", "extent", "abundance", "fecundity", "survival"],
  seasons: ["fecundity", "survival"],
  sexes: ["females", "males", "mating"],
  genetics: ["lethal_equivalents", "lethal_share"],
  groups: ["patches", "threshold"],
  matrices: ["tables", "fecundity"],
};

/**
 * The page that has a value. A season's crowding, dispersal and management are where those of a year would be.
 * @param {string[]} path
 */
export function pageOf(path) {
  const key = path[0] === "seasons" && path.length > 2 ? path[2] : path[0];
  return (
    MODEL_PAGES.find((page) => [...(page.keys ?? []), ...(page.more ?? [])].includes(key))?.id ??
    (key === "scenarios" ? "plans" : "study")
  );
}

/** @param {Field} field */
const nameOf = (field) => (field.control.kind === "FAMILY" ? "distribution" : lastOf(field.path));

/**
 * Fields in order, each with whether it is shown while the rest are folded away.
 * @param {Field[]} fields
 * @param {string[]} common
 * @param {string[]} [then]
 */
function arranged(fields, common, then = []) {
  const order = [...common, ...then];
  const rank = (/** @type {Field} */ field) =>
    order.includes(nameOf(field)) ? order.indexOf(nameOf(field)) : order.length;
  return fields
    .toSorted((a, b) => rank(a) - rank(b))
    .map((field) => ({
      field,
      shown:
        (field.value.given && field.value.origin !== "DEFAULT") ||
        field.value.resettable ||
        (!field.about.displaced && (field.about.required || common.includes(nameOf(field)))),
    }));
}

/**
 * The keys of a section.
 * @param {Field} section
 * @param {string} owner the key that it stands under
 */
export function sectionFields(section, owner) {
  const fields = section.children.filter((field) => owner !== "seasons" || pageOf(field.path) === "cycle");
  return arranged(fields, COMMON[owner] ?? fields.slice(0, 3).map(nameOf));
}

/**
 * The one key that most entries under a key consist of, if there is such a key.
 * @param {Field} entry
 * @param {string} owner
 */
export const mainField = (entry, owner) =>
  COMMON[owner]?.length === 1
    ? entry.children.find((field) => field.control.kind === "TEXT" && nameOf(field) === COMMON[owner][0])
    : undefined;

/**
 * The fields of one page.
 * @param {Field[]} fields those at the top of the model
 * @param {string} id
 */
export function pageFields(fields, id) {
  const page = MODEL_PAGES.find((each) => each.id === id);
  const ofSeasons = (fields.find((field) => field.path[0] === "seasons")?.children ?? []).flatMap((season) =>
    season.children.map((field) => ({
      ...field,
      about: { ...field.about, label: `${field.about.label} in ${season.about.label}` },
    })),
  );
  return arranged(
    [...fields, ...(id === "cycle" ? [] : ofSeasons)].filter((field) => pageOf(field.path) === id),
    page?.keys ?? [],
    page?.more,
  );
}
