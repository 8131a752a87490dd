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
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.output.Provenance;

/**
 * The points that a sweep has finished, one checksummed line each, in a hidden file named for the job. A line that an
 * interruption cut short fails its checksum, and that point is projected again.
 */
public final class SweepLog implements AutoCloseable {
    private static final int SUM_LENGTH = 8;
    private static final Gson JSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    private final Path file;
    private final FileChannel channel;
    private final NavigableMap<Integer, Sweep.Point> points = new TreeMap<>();

    public SweepLog(Path folder, Provenance job, ShardIndex part) {
        this.file = folder.resolve(
                ".sweep-" + job.fingerprint().substring(0, 16) + "-" + part.index() + "-of-" + part.count() + ".log");
        try {
            Files.createDirectories(folder);
            if (Files.exists(file)) {
                try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                    lines.forEach(this::recover);
                }
            }
            this.channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw unwritten(e);
        }
    }

    private void recover(String bytes) {
        String line = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        if (line.length() > SUM_LENGTH
                && Journal.checksum(line.substring(SUM_LENGTH)).startsWith(line.substring(0, SUM_LENGTH))) {
            Sweep.Point point = JSON.fromJson(line.substring(SUM_LENGTH), Sweep.Point.class);
            points.put(point.index(), point);
        }
    }

    public synchronized int size() {
        return points.size();
    }

    synchronized boolean has(int index) {
        return points.containsKey(index);
    }

    synchronized List<Sweep.Point> points() {
        return List.copyOf(points.values());
    }

    synchronized void add(Sweep.Point point) {
        String json = JSON.toJson(point);
        ByteBuffer line =
                StandardCharsets.UTF_8.encode("\n" + Journal.checksum(json).substring(0, SUM_LENGTH) + json);
        try {
            while (line.hasRemaining()) {
                channel.write(line);
            }
        } catch (IOException e) {
            throw unwritten(e);
        }
        points.put(point.index(), point);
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
