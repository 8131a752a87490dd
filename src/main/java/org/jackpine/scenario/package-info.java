/** A scenario file as immutable, checked scenarios. Each section's record reads its own keys. */
@NullMarked
package org.jackpine.scenario;

import org.jspecify.annotations.NullMarked;
