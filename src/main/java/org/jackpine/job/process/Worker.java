package org.jackpine.job.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jackpine.io.Journal;
import org.jackpine.job.Destination;
import org.jackpine.job.Failure;

/**
 * The other end of a {@link JobProcess}. It reads one job from a line of its standard input, and writes events to its standard
 * output. It stops at any further line, and when the program that started it has gone.
 */
public final class Worker {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

    private Worker() {}

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        JobMessage message = JobMessage.parse(firstLine());
        System.setProperty(Journal.FENCE, message.fence());
        // A process cannot always be started in a folder on a share, and then finds itself in another.
        Path folder = Path.of(message.fence());
        Path base = Path.of("").toRealPath().equals(folder) ? Path.of("") : folder;
        Thread watcher = new Thread(Worker::stopWhenUnwanted);
        watcher.setDaemon(true);
        watcher.start();
        try {
            new EventWriter(new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)))
                    .report(listener ->
                            message.job(base).run(new Destination.Folder(base.resolve(message.out())), listener));
        } catch (RuntimeException | OutOfMemoryError reported) {
            System.exit(Failure.of(reported).status());
        }
        System.exit(0);
    }

    /** Byte by byte, so that the next line stays in the stream. */
    private static String firstLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = System.in.read(); next >= 0 && next != '\n'; next = System.in.read()) {
            line.write(next);
        }
        return line.toString(StandardCharsets.UTF_8);
    }

    /** It looks and does not wait, because on Windows a read that waits can keep a native library from loading. */
    private static void stopWhenUnwanted() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        try {
            while (System.in.available() == 0
                    && parent.map(ProcessHandle::isAlive).orElse(true)) {
                LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            }
        } catch (IOException closed) {
            // Nobody is left at the other end.
        }
        System.exit(1);
    }
}
