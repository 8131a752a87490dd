/** What a run or a comparison shows: its answer, its findings and its tables. */
@NullMarked
package org.jackpine.report.run;

import org.jspecify.annotations.NullMarked;
