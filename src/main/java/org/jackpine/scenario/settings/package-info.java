/** The sections that say how a scenario is run: its years, parameters, draws and captions. */
@NullMarked
package org.jackpine.scenario.settings;

import org.jspecify.annotations.NullMarked;
