// The points of a shape that is being drawn. Each is an x and a y.

/**
 * @param {number[]} point
 * @param {number[]} from
 * @param {number[]} to
 */
function distanceToSide([x, y], [x1, y1], [x2, y2]) {
  const along = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2) || 0;
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(x - x1 - share * (x2 - x1), y - y1 - share * (y2 - y1));
}

/**
 * The points with one more at their end. The two clicks of a double click give one.
 * @param {number[][]} points
 * @param {number[]} point
 * @param {number} near the distance within which two points are the same
 */
export function extended(points, point, near) {
  const last = points.at(-1);
  return last && Math.hypot(last[0] - point[0], last[1] - point[1]) <= near ? points : [...points, point];
}

/**
 * The points with one more in the side that is nearest to it. A road grows at an end if that is nearer.
 * @param {number[][]} points
 * @param {number[]} point
 * @param {boolean} closed
 */
export function inserted(points, point, closed) {
  const gaps = [...points.keys(), points.length].map((place) => {
    const [before, after] = closed
      ? [points.at(place - 1), points[place % points.length]]
      : [points[Math.max(0, place - 1)], points[Math.min(place, points.length - 1)]];
    const isEnd = !closed && place % points.length === 0;
    return before && after ? distanceToSide(point, before, after) * (isEnd ? 1 - 1e-9 : 1) : 0;
  });
  return points.toSpliced(gaps.lastIndexOf(Math.min(...gaps)), 0, point);
}
