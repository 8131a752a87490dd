/** The sections about the animals: stages, rates, density, dispersal, management and risk. */
@NullMarked
package org.jackpine.scenario.population;

import org.jspecify.annotations.NullMarked;
