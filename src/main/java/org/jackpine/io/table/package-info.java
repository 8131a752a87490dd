/** Tables as people save them, in text or workbooks. */
@NullMarked
package org.jackpine.io.table;

import org.jspecify.annotations.NullMarked;
