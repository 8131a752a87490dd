/** RAMAS Metapop models to scenario files. The engine knows nothing of RAMAS: all that is particular to it ends here. */
@NullMarked
package org.jackpine.ramas;

import org.jspecify.annotations.NullMarked;
