/** Layers and tables to patches, year by year. */
@NullMarked
package org.jackpine.landscape;

import org.jspecify.annotations.NullMarked;
