package org.jackpine.job.process;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.jackpine.job.Destination;
import org.jackpine.job.Failure;

/** The other end of a {@link JobProcess}. It reads one job from its standard input, and writes events to its standard output. */
public final class Worker {
    private Worker() {}

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        JobMessage message = JobMessage.parse(new String(System.in.readAllBytes(), StandardCharsets.UTF_8));
        try {
            new EventWriter(new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)))
                    .report(listener -> message.job().run(new Destination.Folder(Path.of(message.out())), listener));
        } catch (RuntimeException | OutOfMemoryError reported) {
            System.exit(Failure.of(reported).status());
        }
        System.exit(0);
    }
}
