/** Survival of animals whose fates are known: telemetry and cohorts. */
@NullMarked
package org.jackpine.estimation.knownfate;

import org.jspecify.annotations.NullMarked;
