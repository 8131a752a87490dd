/** GHCN-Daily station files to yearly series. */
@NullMarked
package org.jackpine.weather;

import org.jspecify.annotations.NullMarked;
