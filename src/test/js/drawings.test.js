import assert from "node:assert/strict";
import { test } from "node:test";
import { layOut } from "../../main/resources/org/jackpine/web/report/word-body.js";
import { TEXT_WIDTH, escaped } from "../../main/resources/org/jackpine/web/report/word-parts.js";
import { risk } from "../../main/resources/org/jackpine/web/shared/format.js";
import { overlap, placeLabels } from "../../main/resources/org/jackpine/web/shared/labels.js";
import { wrapped } from "../../main/resources/org/jackpine/web/shared/text.js";

/** Park and Miller's generator. */
const seeded = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;

test("names on a map stay inside it, and cover neither one another nor another mark", () => {
  const random = seeded(31);
  const frame = { x: 0, y: 0, width: 340, height: 400 };
  for (let trial = 0; trial < 40; trial++) {
    const marks = Array.from({ length: 1 + trial }, () => ({
      x: 340 * random(),
      y: 400 * random(),
      radius: 3 + 8 * random(),
      width: 20 + 70 * random(),
    }));
    const boxes = placeLabels(marks, frame);
    assert.ok(boxes.filter(Boolean).length >= marks.length / 2);
    boxes.forEach((box, i) => {
      if (!box) return;
      assert.ok(box.x >= 0 && box.y >= 0 && box.x + box.width <= 340 && box.y + box.height <= 400);
      assert.ok(boxes.every((other, j) => j === i || !other || !overlap(box, other)));
      assert.ok(marks.every(({ x, y }, j) => j === i || !overlap(box, { x: x - 1, y: y - 1, width: 2, height: 2 })));
    });
  }
});

test("wrapped text keeps every letter, within the width", () => {
  const length = (text) => text.length;
  assert.deepEqual(wrapped("No traps, 57% loss", 10, length), ["No traps,", "57% loss"]);
  assert.deepEqual(wrapped("adult_survival", 9, length), ["adult_", "survival"]);
  assert.deepEqual(wrapped("Llanfairpwll", 5, length), ["Llanf", "airpw", "ll"]);
});

test("a Word table fits the page, and gives a long text more room than a number", () => {
  const row = (...texts) => texts.map((text) => ({ text }));
  const { widths } = layOut([row("Parameter", "Value", "Source"), row("s", "0.8", "word ".repeat(80))]);
  assert.ok(widths.reduce((a, b) => a + b) <= TEXT_WIDTH);
  assert.ok(widths[2] > 5 * widths[1]);
});

test("a wide Word table takes smaller type, so that no year is broken", () => {
  const rows = (count) =>
    ["Baseline", "0.9474"].map((text, i) =>
      [i ? "2047" : "Year", ...Array(count).fill(text)].map((one) => ({ text: one })),
    );
  const [narrow, wide] = [layOut(rows(3)), layOut(rows(10))];
  assert.ok(wide.size < narrow.size);
  assert.ok(wide.widths.reduce((a, b) => a + b) <= TEXT_WIDTH);
  // A digit of DejaVu Sans is 0.636 em, and a cell's margins are 120 twentieths of a point.
  assert.ok(wide.widths[0] >= 120 + 4 * 0.636 * 10 * wide.size);
});

test("text for Word holds no markup and nothing that XML forbids", () => {
  assert.equal(escaped('<a & "b">\u0001\ud800 🦉'), "&#60;a &#38; &#34;b&#34;&#62;   🦉");
});

test("a risk is never rounded to certainty, and none lost is told by its upper end", () => {
  assert.equal(risk(0.0375), "3.8%");
  assert.equal(risk(0.9996), "99.96%");
  assert.equal(risk(0, 0, 0.00383), "under 0.38%");
  assert.equal(risk(0.596, 0.552, 0.638), "59.6% (55.2% to 63.8%)");
});
