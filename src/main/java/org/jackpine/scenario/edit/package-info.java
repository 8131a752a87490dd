/** Operations on a model, such as renaming a stage, which are carried out on its files in whatever form they are written. */
@NullMarked
package org.jackpine.scenario.edit;

import org.jspecify.annotations.NullMarked;
