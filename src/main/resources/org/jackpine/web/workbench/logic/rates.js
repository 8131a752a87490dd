// How a fit's rates meet those that a model already has.

import { brief } from "../../shared/format.js";
import { keyOf } from "./fields.js";

/**
 * Another fit's rate, as a place that a rate can take.
 * @param {Rate} rival
 */
export const rivalTarget = ({ name, estimate }) => ({
  path: ["draws", name],
  label: `Every use of ${name}`,
  now: brief(estimate),
});

/**
 * The fits in the model that this one may correct, each with the places of the rates that have the same column in both.
 * A fit that is in use beside them is one of other animals.
 * @param {FitOffer} offer
 */
export function refits({ rivals, isUsed }) {
  const all = isUsed ? [] : Object.values(rivals).flat();
  const pairs = Object.entries(rivals).flatMap(([column, some]) => some.filter((rival) => rival.column === column));
  return [...new Set(all.map(({ fit }) => fit))].map((fit) => ({
    fit,
    places: Object.fromEntries(
      pairs.filter((rival) => rival.fit === fit).map((rival) => [rival.column, keyOf(rivalTarget(rival).path)]),
    ),
  }));
}

/**
 * Whether a formula names more than one thing.
 * @param {string} formula
 */
export const isCompound = (formula) =>
  new Set(formula.match(/(?<![\p{L}\d_.])\p{L}[\p{L}\d_]*(?![\p{L}\d_]|\s*\()/gu)).size > 1;

/**
 * A rate's group, with each condition of its model said to be true or false, in place of 1 or 0.
 * @param {string} group
 */
export const groupWords = (group) =>
  group.replace(
    /\bI\(([^()]*[=<>][^()]*)\)=([01])\b/g,
    (_, test, holds) => `${holds === "1" ? "where" : "except where"} ${test}`,
  );
