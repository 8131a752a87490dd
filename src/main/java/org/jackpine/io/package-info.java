/** Text, tables and result folders: every file enters and leaves through here. */
@NullMarked
package org.jackpine.io;

import org.jspecify.annotations.NullMarked;
