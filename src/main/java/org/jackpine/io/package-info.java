/** What every reader and writer needs: decoded text, names, numbers, limits and errors that name their line. */
@NullMarked
package org.jackpine.io;

import org.jspecify.annotations.NullMarked;
