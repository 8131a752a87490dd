package org.jackpine.job;

import java.nio.file.Path;

/** Where a job's results go. */
public sealed interface Destination {
    /** The folder that is usual for the job, such as results/NAME. */
    record Usual() implements Destination {}

    /** A folder that the caller names. */
    record Folder(Path path) implements Destination {}

    /** Nowhere, until the caller writes the answer. */
    record Memory() implements Destination {}
}
