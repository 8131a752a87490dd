package org.jackpine.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Decodes text as people save it: in Unicode or an older code page, with any line ends, gzipped or not. */
public final class TextFile {
    private static final int PEEK = 64;
    private static final int BYTES_PER_CHARACTER_HELD = 8;

    private TextFile() {}

    /** The whole text, without a byte-order mark and with "\n" for every line end. */
    public static String read(Path file, Journal journal) {
        return read(file, journal, Limits.TEXT_BYTES);
    }

    public static String read(Path file, Journal journal, int mostBytes) {
        Place place = Place.of(file);
        byte[] bytes;
        try {
            long size = unpackedSize(file, journal, mostBytes);
            if (size > mostBytes) {
                throw place.error("holds more than the limit of " + (mostBytes >> 20) + " MB of text");
            }
            Limits.requireMemory((double) size * BYTES_PER_CHARACTER_HELD, place, "reading it");
            try (InputStream in = unpacked(file, journal)) {
                bytes = in.readAllBytes();
            }
        } catch (IOException e) {
            throw place.error("cannot be read: " + Journal.reason(e));
        }
        Optional<String> unicode = unicode(bytes);
        String text = unicode.orElseGet(() -> new String(bytes, CodePages.WESTERN));
        if (text.indexOf('\0') >= 0) {
            throw place.error("is not a text file");
        }
        if (unicode.isEmpty()) {
            text = CodePages.decode(bytes, text, place, journal);
        }
        return text.replace("\ufeff", "")
                .replace("\u001a", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The file's bytes, through gzip if they are packed. The stream supports marks. */
    public static InputStream unpacked(Path file, Journal journal) throws IOException {
        InputStream in = journal.open(file);
        try {
            byte[] head = peek(in);
            boolean packed = head.length > 1 && head[0] == 0x1f && head[1] == (byte) 0x8b;
            return packed ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16), 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The first bytes of a stream, which is left where it was. */
    public static byte[] peek(InputStream in) throws IOException {
        in.mark(PEEK);
        byte[] head = in.readNBytes(PEEK);
        in.reset();
        return head;
    }

    /** The UTF-16 or UTF-32 encoding that the first bytes show, by their mark or their zeros. */
    public static Optional<Charset> wideEncoding(byte[] head) {
        if (head.length < 4) {
            return Optional.empty();
        }
        boolean littleMark = head[0] == (byte) 0xff && head[1] == (byte) 0xfe;
        if ((littleMark || head[1] == 0) && head[2] == 0 && head[3] == 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (head[0] == 0 && head[1] == 0) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (littleMark || (head[1] == 0 && head[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((head[0] == (byte) 0xfe && head[1] == (byte) 0xff) || (head[0] == 0 && head[2] == 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** A text file that ships inside the jar, by its path under org/jackpine. */
    public static String resource(String name) {
        String path = name.startsWith("/") ? name : "/org/jackpine/" + name;
        try (InputStream in = Objects.requireNonNull(TextFile.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts a stream's bytes without keeping them, and stops soon after the limit. */
    public static long count(InputStream in, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = in.read(buffer); read >= 0 && size <= limit; read = in.read(buffer)) {
            size += read;
        }
        return size;
    }

    private static long unpackedSize(Path file, Journal journal, int limit) throws IOException {
        try (InputStream in = unpacked(file, journal)) {
            return count(in, limit);
        }
    }

    public static String decode(byte[] bytes) {
        return unicode(bytes).orElseGet(() -> new String(bytes, CodePages.WESTERN));
    }

    /** The text, if the bytes are valid in a Unicode encoding. */
    public static Optional<String> unicode(byte[] bytes) {
        try {
            return Optional.of(wideEncoding(bytes)
                    .orElse(StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException notUnicode) {
            return Optional.empty();
        }
    }
}
