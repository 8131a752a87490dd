/** Results as tables and as a page for people. */
@NullMarked
package org.jackpine.report;

import org.jspecify.annotations.NullMarked;
