// The circles and arrows of a life cycle's diagram.

/** @typedef {{from: number, to: number, least: number, most: number}} Arrow */

/**
 * The years of one stage of a life table make one circle, and an arrow has the range of their rates.
 * @param {string[]} within for each class of the matrix, its stage
 * @param {number[][]} rates by the class entered and the class left
 * @returns {Arrow[]}
 */
export function arrows(within, rates) {
  const stages = [...new Set(within)];
  /** @type {Map<string, Arrow>} */
  const found = new Map();
  rates.forEach((row, entered) =>
    row.forEach((rate, left) => {
      if (!(rate > 0)) return;
      const [from, to] = [stages.indexOf(within[left]), stages.indexOf(within[entered])];
      const old = found.get(`${from} ${to}`);
      found.set(`${from} ${to}`, {
        from,
        to,
        least: Math.min(rate, old?.least ?? rate),
        most: Math.max(rate, old?.most ?? rate),
      });
    }),
  );
  return [...found.values()];
}

/** @param {string[]} within */
export const circles = (within) =>
  [...new Set(within)].map((name) => ({ name, years: within.filter((stage) => stage === name).length }));
