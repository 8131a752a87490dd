import assert from "node:assert/strict";
import { test } from "node:test";
import { arrows, circles } from "../../main/resources/org/jackpine/web/workbench/logic/cycle.js";
import { extended, inserted } from "../../main/resources/org/jackpine/web/workbench/logic/sketch.js";

const square = [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 4],
];

test("a double click adds one point", () =>
  assert.equal(extended(extended([], [1, 1], 0.1), [1.05, 1], 0.1).length, 1));

test("a new corner goes into the nearest side of a parcel", () => {
  assert.deepEqual(inserted(square, [5, 2], true)[2], [5, 2]);
  assert.deepEqual(inserted(square, [-1, 2], true)[4], [-1, 2]);
});

test("a road grows at the end that is nearer than any side", () => {
  assert.deepEqual(inserted(square.slice(0, 3), [-2, 0], false)[0], [-2, 0]);
  assert.deepEqual(inserted(square.slice(0, 3), [4, 7], false)[3], [4, 7]);
  assert.deepEqual(inserted(square.slice(0, 3), [2, -1], false)[1], [2, -1]);
});

test("the years of one stage make one circle, with a loop", () => {
  const within = ["young", "young", "adult"];
  assert.deepEqual(circles(within), [
    { name: "young", years: 2 },
    { name: "adult", years: 1 },
  ]);
  assert.deepEqual(
    arrows(within, [
      [0, 0, 0],
      [0.5, 0, 0],
      [0, 0.6, 0.9],
    ]).map(({ from, to, most }) => [from, to, most]),
    [
      [0, 0, 0.5],
      [0, 1, 0.6],
      [1, 1, 0.9],
    ],
  );
});
