/** The sections about their surroundings: the landscape, drivers and catastrophes. */
@NullMarked
package org.jackpine.scenario.environment;

import org.jspecify.annotations.NullMarked;
