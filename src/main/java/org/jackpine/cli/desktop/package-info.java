/** The user's own computer: its console, its browser and its folder of documents. */
@NullMarked
package org.jackpine.cli.desktop;

import org.jspecify.annotations.NullMarked;
