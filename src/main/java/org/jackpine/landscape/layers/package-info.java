/** A landscape's map files on one grid, year by year. */
@NullMarked
package org.jackpine.landscape.layers;

import org.jspecify.annotations.NullMarked;
