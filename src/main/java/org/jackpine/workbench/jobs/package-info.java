/** The jobs that the page can start, and the results that they leave. */
@NullMarked
package org.jackpine.workbench.jobs;

import org.jspecify.annotations.NullMarked;
