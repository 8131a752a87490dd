/** A model as forms, made from the declarations of its keys. */
@NullMarked
package org.jackpine.scenario.form;

import org.jspecify.annotations.NullMarked;
