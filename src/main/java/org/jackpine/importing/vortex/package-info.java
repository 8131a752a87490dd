/** Vortex 10 projects, turned into ordinary scenario files. */
@NullMarked
package org.jackpine.importing.vortex;

import org.jspecify.annotations.NullMarked;
