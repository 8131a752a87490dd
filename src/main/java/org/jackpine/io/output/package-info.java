/** Result files, which replace the last set whole or not at all. */
@NullMarked
package org.jackpine.io.output;

import org.jspecify.annotations.NullMarked;
