/** Where patches are, and how far apart. */
@NullMarked
package org.jackpine.landscape.connectivity;

import org.jspecify.annotations.NullMarked;
