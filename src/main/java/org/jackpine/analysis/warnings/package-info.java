/** The warnings of choices that are valid and often not meant, from a model and from its results. */
@NullMarked
package org.jackpine.analysis.warnings;

import org.jspecify.annotations.NullMarked;
