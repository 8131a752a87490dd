/** What the command line, the workbench and the public API all ask for: a typed request in, and progress and results out. */
@NullMarked
package org.jackpine.job;

import org.jspecify.annotations.NullMarked;
