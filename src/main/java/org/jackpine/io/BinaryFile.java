package org.jackpine.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is read at chosen positions. Any read outside it is refused as damage, before memory is taken for it. */
public final class BinaryFile implements AutoCloseable {
    private final Place place;
    private final String kind;
    private final FileChannel channel;
    private final long size;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;

    /** The kind is what messages call the file, such as "GeoTIFF". */
    public BinaryFile(Path file, String kind, Journal journal) {
        journal.note(file);
        this.place = Place.of(file);
        this.kind = kind;
        try {
            this.size = Files.size(file);
            this.channel = FileChannel.open(file);
        } catch (IOException e) {
            throw place.error("cannot be read: " + Journal.reason(e));
        }
    }

    public Place place() {
        return place;
    }

    public long size() {
        return size;
    }

    public ByteOrder order() {
        return order;
    }

    public void order(ByteOrder wanted) {
        order = wanted;
    }

    public ByteBuffer read(long position, long length) {
        if (position < 0 || length < 0 || length > size - position || length > Integer.MAX_VALUE - 8) {
            throw damaged("it ends before its contents do, as a copy or download that was cut short does");
        }
        Limits.requireMemory((double) length, place, "reading it");
        ByteBuffer bytes = ByteBuffer.allocate((int) length).order(order);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw damaged("it shrank while it was being read");
                }
            }
        } catch (IOException e) {
            throw place.error("cannot be read: " + Journal.reason(e));
        }
        return bytes.flip();
    }

    public InputException damaged(String cause) {
        return place.error("is a damaged " + kind + ": " + cause);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
