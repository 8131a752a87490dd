/** What is made from the declarations of the keys: the JSON Schema, the reference in the manual, and the list that forms go by. */
@NullMarked
package org.jackpine.scenario.reference;

import org.jspecify.annotations.NullMarked;
