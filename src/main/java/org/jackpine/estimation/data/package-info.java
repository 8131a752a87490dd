/** Field tables and Program MARK files, and what a call asks of them. */
@NullMarked
package org.jackpine.estimation.data;

import org.jspecify.annotations.NullMarked;
