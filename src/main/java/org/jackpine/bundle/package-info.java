/** Makes a bundle, which is the archive with a Java of its own. scripts/bundle starts it. */
@NullMarked
package org.jackpine.bundle;

import org.jspecify.annotations.NullMarked;
