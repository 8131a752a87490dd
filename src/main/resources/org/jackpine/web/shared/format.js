// Numbers as they are shown, and the colours.

// Okabe and Ito's colours, which readers with any common colour blindness can tell apart. Past eight, dashes differ too.
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8c8c"];

export const INK = "#1f2a30";

export const SOFT = "#55636b";

/**
 * @param {number} index
 */
export const colour = (index) => COLOURS[index % COLOURS.length];

/**
 * @param {number} index
 */
export const dash = (index) => ["solid", "dashed", "dotted"][Math.floor(index / COLOURS.length) % 3];

/**
 * @template T
 * @param {T} value
 * @returns {value is NonNullable<T>}
 */
export const known = (value) => value !== null && value !== undefined;

/**
 * @param {number} share
 */
export const percent = (share) => (known(share) ? brief(100 * share) + "%" : "undefined");

/**
 * @param {number} value
 */
export function brief(value) {
  if (!known(value)) return "undefined";
  return value.toLocaleString(
    "en",
    Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 },
  );
}

/**
 * A number of animals, as the report's sentences give it.
 * @param {number} count
 */
export const animals = (count) => count.toLocaleString("en", { maximumFractionDigits: count < 20 ? 1 : 0 });

/**
 * A chance with its interval, as the report's first table gives it. It is never rounded up to certainty.
 * @param {number} share
 * @param {number} [low]
 * @param {number} [high]
 * @returns {string}
 */
export function risk(share, low, high) {
  if (known(low) && known(high) && high > low)
    return share ? `${risk(share)} (${risk(low)} to ${risk(high)})` : `under ${risk(high)}`;
  return share < 0.999
    ? (100 * share).toLocaleString("en", { maximumSignificantDigits: share < 0.1 ? 2 : 3 }) + "%"
    : percent(share);
}
