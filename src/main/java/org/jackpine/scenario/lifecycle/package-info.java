/** Life cycles that come from tables: whole matrices, life tables and litters. */
@NullMarked
package org.jackpine.scenario.lifecycle;

import org.jspecify.annotations.NullMarked;
