// Finds places for the names on a map, so that none overlaps another or runs off the edge.

/** @typedef {{x: number, y: number, width: number, height: number}} Box */
/** @typedef {{x: number, y: number, radius: number, width: number, isRoomy?: boolean}} Named A roomy mark can hold its own name. */

export const LABEL_HEIGHT = 15;
const REACHES = [2, 12, 26, 44, 66];
/** A name keeps further from any other mark than the nearest reach is from its own. */
const CLEARANCE = 6;
const TURNS = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => (eighth * Math.PI) / 4);

/**
 * @param {Box} a
 * @param {Box} b
 */
export const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/**
 * From the nearest outwards.
 * @param {Named} mark
 * @returns {(Box & {isFar: boolean})[]}
 */
function candidates({ x, y, radius, width, isRoomy }) {
  const box = (/** @type {number} */ across, /** @type {number} */ down, isFar = false) => ({
    x: across - width / 2,
    y: down - LABEL_HEIGHT / 2,
    width,
    height: LABEL_HEIGHT,
    isFar,
  });
  const around = REACHES.flatMap((reach) =>
    TURNS.map((turn) => {
      const [dx, dy] = [Math.cos(turn), Math.sin(turn)];
      return box(
        x + dx * (radius + reach) + (Math.round(dx) * width) / 2,
        y + dy * (radius + reach) + (Math.round(dy) * LABEL_HEIGHT) / 2,
        reach > REACHES[0],
      );
    }),
  );
  return isRoomy ? [box(x, y), ...around] : around;
}

/**
 * From a mark's edge to the nearest point of a box.
 * @param {Named} mark
 * @param {Box} box
 */
const gapTo = ({ x, y, radius }, box) =>
  Math.hypot(Math.max(box.x - x, 0, x - box.x - box.width), Math.max(box.y - y, 0, y - box.y - box.height)) - radius;

/**
 * Specks along the line to a name that stands far from its mark.
 * @param {Named} mark
 * @param {Box & {isFar: boolean}} box
 * @returns {Box[]}
 */
function trail(mark, box) {
  const [[x1, y1], [x2, y2]] = leader(mark, box);
  const steps = box.isFar ? Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 3) : 0;
  return Array.from({ length: steps }, (_, i) => ({
    x: x1 + ((x2 - x1) * i) / steps - 1,
    y: y1 + ((y2 - y1) * i) / steps - 1,
    width: 2,
    height: 2,
  }));
}

/**
 * A box for each mark's name, or nothing where it could be taken for another's. The largest marks choose first. A name that stands
 * far from its mark needs a line to it, which crosses nothing.
 * @param {Named[]} marks
 * @param {Box} frame
 * @param {Box[]} taken such as the scale bar
 */
export function placeLabels(marks, frame, taken = []) {
  const boxes = [...taken];
  /** @type {((Box & {isFar: boolean}) | undefined)[]} */
  const placed = marks.map(() => undefined);
  const isInside = (/** @type {Box} */ box) =>
    box.x >= frame.x &&
    box.y >= frame.y &&
    box.x + box.width <= frame.x + frame.width &&
    box.y + box.height <= frame.y + frame.height;
  for (const i of [...marks.keys()].sort((a, b) => marks[b].radius - marks[a].radius)) {
    const others = marks.filter((other, j) => j !== i && !other.isRoomy);
    const isClear = (/** @type {Box} */ part, /** @type {number} */ clearance) =>
      !boxes.some((other) => overlap(part, other)) && others.every((other) => gapTo(other, part) >= clearance);
    const box = isInside({ x: marks[i].x, y: marks[i].y, width: 0, height: 0 })
      ? candidates(marks[i]).find(
          (one) => isInside(one) && isClear(one, CLEARANCE) && trail(marks[i], one).every((speck) => isClear(speck, 0)),
        )
      : undefined;
    if (box) boxes.push(box, ...trail(marks[i], box));
    placed[i] = box;
  }
  return placed;
}

/**
 * The line from a mark's edge to the nearest point of its name.
 * @param {Named} mark
 * @param {Box} box
 */
export function leader({ x, y, radius }, box) {
  const end = [Math.max(box.x, Math.min(box.x + box.width, x)), Math.max(box.y, Math.min(box.y + box.height, y))];
  const share = radius / Math.max(radius, Math.hypot(end[0] - x, end[1] - y), 1);
  return [[x + share * (end[0] - x), y + share * (end[1] - y)], end];
}
