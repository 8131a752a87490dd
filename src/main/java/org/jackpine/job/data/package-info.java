/** The jobs that make a model or its inputs: from field data, from other programs or from a template. */
@NullMarked
package org.jackpine.job.data;

import org.jspecify.annotations.NullMarked;
