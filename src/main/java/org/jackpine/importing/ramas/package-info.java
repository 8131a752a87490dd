/** RAMAS Metapop models to scenario files. */
@NullMarked
package org.jackpine.importing.ramas;

import org.jspecify.annotations.NullMarked;
