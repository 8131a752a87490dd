// Starts jobs, and follows them to their end.

import { ask } from "./api.js";
import { loadResults, saved } from "./model.js";
import { go } from "./route.js";
import { complain, remember, state, tell, update } from "./store.js";

const POLL = 300;

/** @param {JobStatus} first */
async function follow(first) {
  let job = first;
  while (job.state === "running") {
    update({ job });
    await new Promise((resolve) => setTimeout(resolve, POLL));
    if (state.hasQuit) return job;
    job = await ask("job").catch((fault) => {
      update({ job: undefined });
      throw fault;
    });
  }
  await loadResults();
  if (first.state === "running" && job.state === "done") remember(`result ${state.file}`, job.made);
  update({ job });
  return job;
}

/** Takes up a job that was running before the page was loaded. */
export const followJob = async () => follow(await ask("job"));

/** @param {JobForm} form */
export async function runJob(form) {
  await saved();
  return follow(await ask("start", { form }));
}

export const cancelJob = () => ask("cancel").catch(complain);

/**
 * Makes a model from an example or from another program's file, and opens it.
 * @param {JobForm} form
 */
export async function makeModel(form) {
  const job = await runJob(form);
  if (job.state === "failed") throw new Error(job.output);
  if (job.state !== "done") return;
  window.addEventListener(
    "hashchange",
    () => saved().then(() => job.warnings.forEach((text) => tell(`From the import: ${text}`, "lasting"))),
    { once: true },
  );
  go({ file: job.made });
}

/**
 * Opens a model, or makes one from a file of the folder.
 * @param {Start} start
 */
export async function startFrom({ file, kind }) {
  update({ arrivals: [] });
  if (kind === "RAMAS" || kind === "VORTEX") await makeModel({ job: "import", file });
  else go({ file: kind === "MODEL" ? file : (await ask("begin", { file })).file });
}
