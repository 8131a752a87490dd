/** The land between patches: what it costs to cross, and the cheapest paths over it. */
@NullMarked
package org.jackpine.landscape.corridors;

import org.jspecify.annotations.NullMarked;
