/** The distributions that drivers and uncertain parameters follow. */
@NullMarked
package org.jackpine.scenario.chance;

import org.jspecify.annotations.NullMarked;
