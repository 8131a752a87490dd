/** The command line: one class for each command, progress, and the exit status. */
@NullMarked
package org.jackpine.cli;

import org.jspecify.annotations.NullMarked;
