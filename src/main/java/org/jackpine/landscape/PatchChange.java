package org.jackpine.landscape;

/**
 * A patch that appeared or vanished, or one link of a split or a merge.
 *
 * @param share of the old patch's animals that are expected to go to the new one
 */
public record PatchChange(int year, String event, String from, String to, double share) {}
