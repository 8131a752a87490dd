// Stops the workbench, once nothing would be lost unasked.

import { ask } from "./api.js";
import { isSaving, saved } from "./model.js";
import { update } from "./store.js";

export async function quit() {
  await saved();
  /** @type {JobStatus} The job may be another tab's. */
  const job = await ask("job");
  if (isSaving() && !confirm("What you typed in the file is not saved. Quit, and lose it?")) return;
  if (job.state === "running" && !confirm("A job is still running. Quit, and cancel it?")) return;
  await ask("quit");
  update({ hasQuit: true });
}
