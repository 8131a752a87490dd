/** What a scenario says of individuals and their genes. */
@NullMarked
package org.jackpine.scenario.genetics;

import org.jspecify.annotations.NullMarked;
