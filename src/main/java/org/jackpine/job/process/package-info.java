/** A job in a process of its own, and the events by which it reports. */
@NullMarked
package org.jackpine.job.process;

import org.jspecify.annotations.NullMarked;
