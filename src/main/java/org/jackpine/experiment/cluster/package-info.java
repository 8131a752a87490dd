/** A job cut into shards, and those sent to Slurm. */
@NullMarked
package org.jackpine.experiment.cluster;

import org.jspecify.annotations.NullMarked;
