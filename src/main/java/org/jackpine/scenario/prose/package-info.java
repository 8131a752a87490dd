/** A scenario in sentences, which are made from the declarations of its keys. */
@NullMarked
package org.jackpine.scenario.prose;

import org.jspecify.annotations.NullMarked;
