package org.jackpine.scenario;

/**
 * A place that is taken out of a landscape. A table loses the patch's row. On a map, the cells that the patch has at the
 * first census are never habitat, and can still be crossed.
 *
 * @param from the landscape that has the patch, and whose other patches keep their ids
 */
public record RemovedPatch(String id, LandscapeInputs from) {}
