/** Jackpine's Java API: {@link org.jackpine.Project} loads and runs a scenario file, and {@link org.jackpine.Report} holds its results. Every other package is internal, and may change in any release. */
@NullMarked
package org.jackpine;

import org.jspecify.annotations.NullMarked;
