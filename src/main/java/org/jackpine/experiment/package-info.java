/** Many simulations as one job: a file's scenarios, sweeps, solving for a limit, shards and Slurm. */
@NullMarked
package org.jackpine.experiment;

import org.jspecify.annotations.NullMarked;
