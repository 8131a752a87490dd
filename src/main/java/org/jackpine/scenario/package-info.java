/** The scenario file, from YAML to immutable, checked records. */
@NullMarked
package org.jackpine.scenario;

import org.jspecify.annotations.NullMarked;
