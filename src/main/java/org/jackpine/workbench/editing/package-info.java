/** Saves the page's changes to a model, and takes them back. */
@NullMarked
package org.jackpine.workbench.editing;

import org.jspecify.annotations.NullMarked;
