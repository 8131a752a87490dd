/** The jobs that read a scenario file, and the merging of their shards. */
@NullMarked
package org.jackpine.job.study;

import org.jspecify.annotations.NullMarked;
