/** Quick looks at a scenario that is being edited. They write nothing. */
@NullMarked
package org.jackpine.job.preview;

import org.jspecify.annotations.NullMarked;
