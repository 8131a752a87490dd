/** Where operating systems differ: in how a command is written, and in what can be done to a file that is open. */
@NullMarked
package org.jackpine.io.system;

import org.jspecify.annotations.NullMarked;
