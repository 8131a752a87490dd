import assert from "node:assert/strict";
import { test } from "node:test";
import { asked, request, withoutRange } from "../../main/resources/org/jackpine/web/workbench/logic/jobs.js";

const field = (name, kind, more) => ({ name, kind, choices: [], only: [], ...more });

test("what was typed for another kind of data is not sent, and a menu sends what it shows", () => {
  const offer = {
    fields: [
      field("method", "CHOICE", { choices: [{ value: "nest" }, { value: "trend" }] }),
      field("period", "TEXT", { only: ["nest"] }),
    ],
  };
  assert.deepEqual(request(offer, { period: "36" }, []), { method: "nest", period: "36" });
  assert.deepEqual(request(offer, { method: "trend", period: "36" }, []), { method: "trend" });
});

test("a plan that has gone is not sent", () => {
  assert.deepEqual(request({ fields: [field("scenario", "PLANS")] }, { scenario: "a\ngone" }, ["a", "b"]), {
    scenario: "a",
  });
});

test("the later ranges move up when one is removed", () => {
  const typed = { "vary 0": "a", "from 0": "1", "to 0": "2", "vary 1": "b", "from 1": "3", "to 1": "4" };
  assert.deepEqual(withoutRange(typed, 0), { "vary 0": "b", "from 0": "3", "to 0": "4" });
});

test("past results say what was asked", () => {
  const offer = {
    fields: [field("vary", "RANGES"), field("scenario", "PLAN", { label: "Under the plan" }), field("seed", "TEXT")],
  };
  assert.equal(
    asked(offer, { "vary 0": "s", "from 0": "1", "to 0": "2", scenario: "b", seed: "" }, (plan) => plan.toUpperCase()),
    "s from 1 to 2 · Under the plan: B",
  );
});
