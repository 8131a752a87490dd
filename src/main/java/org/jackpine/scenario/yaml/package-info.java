/** YAML text to nodes that know their lines, and nodes to numbers, formulas and tables. */
@NullMarked
package org.jackpine.scenario.yaml;

import org.jspecify.annotations.NullMarked;
