import assert from "node:assert/strict";
import { test } from "node:test";
import { groupWords, isCompound, refits } from "../../main/resources/org/jackpine/web/workbench/logic/rates.js";

const rate = (fit, column) => ({ fit, column, name: `${fit}_${column}`, estimate: 0.5 });

test("a refit pairs only the rates of the same column, fit by fit", () => {
  const like = [rate("a", "s_open"), rate("a", "s_fenced"), rate("b", "s_open"), rate("c", "s")];
  assert.deepEqual(refits({ rates: [], rivals: { s_open: like, s_fenced: like } }), [
    { fit: "a", places: { s_open: "draws/a_s_open", s_fenced: "draws/a_s_fenced" } },
    { fit: "b", places: { s_open: "draws/b_s_open" } },
    { fit: "c", places: {} },
  ]);
  assert.deepEqual(refits({ rates: [], rivals: { s_open: like }, isUsed: true }), []);
});

test("a formula is compound if it names two things", () => {
  assert.deepEqual(["0.8", "1e-3 * s", "exp(-rate)", "s * s", "s * s_gain"].map(isCompound), [
    false,
    false,
    false,
    false,
    true,
  ]);
});

test("a condition is said to hold or not, and a number stays one", () => {
  assert.equal(groupWords("I(age == 0)=1"), "where age == 0");
  assert.equal(groupWords("sex=f, I(age == 0)=0"), "sex=f, except where age == 0");
  assert.equal(groupWords("I(age^2)=1"), "I(age^2)=1");
});
