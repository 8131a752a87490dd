package org.jackpine.landscape;

import org.jackpine.random.Destinations;

/**
 * How one year's patches pass into the next year's.
 *
 * @param destinations for each old patch, where its animals go; nowhere if it vanished
 * @param predecessors for each new patch, the old one that it owes most to, or −1
 */
public record Transfer(Destinations[] destinations, int[] predecessors) {}
