// Runs the commands, and shows their progress and their reports.

import { button, byId, element } from "../shared/dom.js";
import { ask, complain } from "./api.js";
import { adder } from "./fields.js";
import { opened, saved } from "./file.js";

const GOALS = ["expected_minimum", "extinction_risk", "final_mean", "stochastic_lambda"];
const POLL = 300;

/** The version of the file that the last job read, if this page started one that read it. */
let jobVersion = "";

export function showStaleness() {
  byId("stale").hidden = !jobVersion || jobVersion === opened.version;
}

/** @param {{state: string, command: string, progress: string, output: string, report: string}} job */
function showJob({ state, command, progress, output, report }) {
  byId("status").textContent =
    { running: `Running… ${progress}`, done: "Done.", failed: "It could not be done.", cancelled: "Cancelled." }[
      state
    ] ?? "";
  byId("command").textContent = command;
  byId("command").parentElement.hidden = !command;
  byId("output").textContent = output;
  byId("output").hidden = state !== "failed";
  ["cancel", "working"].forEach((id) => (byId(id).hidden = state !== "running"));
  ["report", "whole"].forEach((id) => (byId(id).hidden = !report));
  if (!report) return;
  byId("report").setAttribute("src", `${report}?${Date.now()}`);
  byId("whole").setAttribute("href", report);
}

/**
 * Starts a job, or follows the one that is running, and says how it ended.
 * @param {Record<string, string>} [form] the job and its fields
 */
export async function runJob(form) {
  // The last job's "Done." must not stand for this one while it starts.
  if (form) byId("status").textContent = "";
  await saved();
  if (form) {
    jobVersion = form.file === opened.file ? opened.version : "";
    showStaleness();
    byId("job").scrollIntoView({ block: "nearest" });
  }
  let job = await (form ? ask("start", { form }) : ask("job"));
  byId("cancel").onclick = () => ask("cancel").catch(complain);
  for (showJob(job); job.state === "running"; showJob(job)) {
    await new Promise((resolve) => setTimeout(resolve, POLL));
    job = await ask("job");
  }
  return job;
}

/** @param {Element} parent */
export function commands(parent) {
  const on = (/** @type {string} */ job, fields = {}) => runJob({ job, file: opened.file, ...fields }).catch(complain);
  const plan = opened.plan;
  const tables = opened.files.filter((name) => /\.(csv|tsv|txt|xlsx|inp)$/i.test(name));
  const range = { Parameter: Object.keys(opened.found.parameters ?? {}), From: [], To: [] };
  const section = (/** @type {string} */ title) => {
    const box = element("fieldset", parent);
    element("legend", box, title);
    return box;
  };
  const main = section("Which plan keeps the species?");
  button(main, "Run every plan", () => on("run"), "main").name = "run";
  button(main, "Worth of each patch", () => on("worth", { plan }));
  button(main, "Analyse the matrix", () => on("matrix"));
  adder(section("How does the result depend on a parameter?"), "Sweep", range, (parameter, from, to) =>
    on("sweep", { parameter, from, to }),
  );
  adder(
    section("Where does it cross a target?"),
    "Solve",
    { ...range, Result: GOALS, Target: [] },
    (parameter, from, to, result, target) => on("solve", { parameter, from, to, result, target }),
  );
  adder(section("What is best for a budget?"), "Choose", { Budget: [], Goal: GOALS }, (budget, goal) =>
    on("choose", { budget, goal, plan }),
  );
  adder(section("Does the model match a census?"), "Compare", { Census: tables }, (census) =>
    on("compare", { census }),
  );
  const field = section("What rates do field data give?");
  const model = element("input", element("label", field, "Model, if not a constant one", "field"));
  model.placeholder = "survival ~ habitat";
  adder(
    field,
    "Fit",
    { Method: ["trend", "nest", "brood", "telemetry", "mortality", "recapture", "counts"], Data: tables },
    (method, file) => on("fit", { method, file, model: model.value }),
  );
}
