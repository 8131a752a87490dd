/** The workbench: a server on this computer for the page that edits and runs a scenario file. */
@NullMarked
package org.jackpine.workbench;

import org.jspecify.annotations.NullMarked;
