/** Changes to the text of a YAML file that keep its comments and layout. */
@NullMarked
package org.jackpine.scenario.text;

import org.jspecify.annotations.NullMarked;
