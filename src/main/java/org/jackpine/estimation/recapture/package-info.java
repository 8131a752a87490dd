/** Cormack-Jolly-Seber and multistate models of marked animals. */
@NullMarked
package org.jackpine.estimation.recapture;

import org.jspecify.annotations.NullMarked;
