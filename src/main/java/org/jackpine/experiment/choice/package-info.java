/** The search for the best plan within a budget, and the worth of each patch. */
@NullMarked
package org.jackpine.experiment.choice;

import org.jspecify.annotations.NullMarked;
