/** Weather station records to yearly series. */
@NullMarked
package org.jackpine.importing.weather;

import org.jspecify.annotations.NullMarked;
