/** The methods section of a study: its model and scenarios in prose, for a reviewer who has not seen its files. */
@NullMarked
package org.jackpine.analysis.methods;

import org.jspecify.annotations.NullMarked;
