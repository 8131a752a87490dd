/** The one folder that the workbench may touch, and what it holds. */
@NullMarked
package org.jackpine.workbench.folder;

import org.jspecify.annotations.NullMarked;
