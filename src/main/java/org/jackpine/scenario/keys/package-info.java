/** How a key of the scenario file is declared and read. Each key's own declaration stands beside the record that holds it. */
@NullMarked
package org.jackpine.scenario.keys;

import org.jspecify.annotations.NullMarked;
