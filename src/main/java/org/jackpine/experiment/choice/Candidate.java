package org.jackpine.experiment.choice;

import org.jackpine.scenario.Changes;

/**
 * A changed scenario that is to be scored.
 *
 * @param words tell it from the others, in the log and in a refusal, as in "with fence, gate"
 */
record Candidate(String words, Changes changes) {}
