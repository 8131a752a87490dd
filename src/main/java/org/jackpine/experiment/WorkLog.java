package org.jackpine.experiment;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.output.Provenance;

/**
 * The pieces of work that a job has finished, one checksummed line each, in a hidden file named for the job. A line that an
 * interruption cut short fails its checksum, and that piece is done again.
 *
 * @param <T> a finished piece
 */
public final class WorkLog<T> implements AutoCloseable {
    private static final int SUM_LENGTH = 8;
    private static final Gson JSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private final Path file;
    private final FileChannel channel;
    private final Function<T, Object> key;
    private final Map<Object, T> done = new HashMap<>();

    public WorkLog(Path folder, Provenance job, ShardIndex part, Class<T> type, Function<T, Object> key) {
        this.key = key;
        this.file = folder.resolve("." + job.command().get(1) + "-"
                + job.fingerprint().substring(0, 16) + "-" + part.index() + "-of-" + part.count() + ".log");
        try {
            Files.createDirectories(folder);
            if (Files.exists(file)) {
                try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                    lines.map(bytes -> new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
                            .filter(line -> line.length() > SUM_LENGTH
                                    && Journal.checksum(line.substring(SUM_LENGTH))
                                            .startsWith(line.substring(0, SUM_LENGTH)))
                            .map(line -> JSON.fromJson(line.substring(SUM_LENGTH), type))
                            .forEach(piece -> done.put(key.apply(piece), piece));
                }
            }
            this.channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw unwritten(e);
        }
    }

    public synchronized int size() {
        return done.size();
    }

    public synchronized Optional<T> find(Object wanted) {
        return Optional.ofNullable(done.get(wanted));
    }

    /** In no order. */
    synchronized List<T> all() {
        return List.copyOf(done.values());
    }

    public synchronized void add(T piece) {
        String json = JSON.toJson(piece);
        ByteBuffer line =
                StandardCharsets.UTF_8.encode("\n" + Journal.checksum(json).substring(0, SUM_LENGTH) + json);
        try {
            while (line.hasRemaining()) {
                channel.write(line);
            }
        } catch (IOException e) {
            throw unwritten(e);
        }
        done.put(key.apply(piece), piece);
    }

    /** Removes the log, once the results are safely written. */
    public void discard() {
        try {
            channel.close();
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw unwritten(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw unwritten(e);
        }
    }

    private UncheckedIOException unwritten(IOException cause) {
        return new UncheckedIOException(file + ": cannot be written: " + Journal.reason(cause), cause);
    }
}
