/** Many simulations as one job: a file's scenarios, sweeps, and solving for a limit. */
@NullMarked
package org.jackpine.experiment;

import org.jspecify.annotations.NullMarked;
