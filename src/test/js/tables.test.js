import assert from "node:assert/strict";
import { test } from "node:test";
import { filled, trimmed, withRoom } from "../../main/resources/org/jackpine/web/workbench/logic/tables.js";

test("cells from a spreadsheet fill the table from the cursor on", () => {
  assert.deepEqual(
    filled(
      [
        ["id", "x"],
        ["a", "1"],
      ],
      1,
      1,
      "2\t3\r\n4\t5\r\n",
    ),
    [
      ["id", "x", ""],
      ["a", "2", "3"],
      ["", "4", "5"],
    ],
  );
});

test("the room to grow into is not saved", () => {
  const rows = [
    ["", "a"],
    ["a", "0"],
  ];
  assert.deepEqual(
    withRoom(rows).map((row) => row.length),
    [3, 3, 3],
  );
  assert.deepEqual(trimmed(withRoom(withRoom(rows))), rows);
});
