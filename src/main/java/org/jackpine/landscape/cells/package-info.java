/** Habitat cells grouped into patches, and their outlines. */
@NullMarked
package org.jackpine.landscape.cells;

import org.jspecify.annotations.NullMarked;
