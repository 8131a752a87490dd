package org.jackpine.gis.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;

/** The words of a grid file, streamed as bytes, since a large grid has hundreds of millions of them. */
final class GridText {
    private static final int LONGEST_WORD = 400;
    /** Up to 2^53, digits over a power of ten divide to the nearest double. */
    private static final long EXACT = 1L << 53;

    private static final int MOST_DIGITS = 18;
    private static final double[] TENS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private final InputStream in;
    private final Place file;
    private final int unit;
    private final int lowByte;
    private final byte[] buffer = new byte[1 << 16];
    private int limit;
    private boolean ended;
    private int start;
    private int end;
    private int line = 1;
    private double number;

    GridText(InputStream in, Place file) throws IOException {
        this.in = in;
        this.file = file;
        byte[] head = TextFile.peek(in);
        String encoding = TextFile.wideEncoding(head).map(Charset::name).orElse("");
        unit = encoding.isEmpty() ? 1 : encoding.contains("16") ? 2 : 4;
        lowByte = encoding.endsWith("BE") ? unit - 1 : 0;
        if (head.length > 3 && head[lowByte] < 0) {
            in.skipNBytes(unit == 1 ? 3 : unit);
        }
    }

    /** Moves to the next word; false at the end of the file. */
    boolean next() throws IOException {
        int at = end;
        while (true) {
            if (limit - at < LONGEST_WORD && !ended) {
                at = refill(at);
            }
            if (at >= limit) {
                return false;
            }
            byte c = buffer[at];
            if (!isSpace(c)) {
                break;
            }
            at++;
            if (c == '\n' || (c == '\r' && buffer[at] != '\n')) {
                line++;
            }
        }
        start = at;
        scanWord();
        return true;
    }

    /** The word's value, or NaN if it is not a number. A decimal comma counts as a point. */
    double number() {
        return number;
    }

    String word() {
        return new String(buffer, start, end - start, StandardCharsets.ISO_8859_1);
    }

    int line() {
        return line;
    }

    Place place() {
        return file.at(line);
    }

    private void scanWord() {
        int at = buffer[start] == '-' ? start + 1 : start;
        int first = at;
        int point = -1;
        long digits = 0;
        for (; at < limit; at++) {
            int digit = buffer[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (point < 0 && (buffer[at] == '.' || buffer[at] == ',')) {
                point = at;
            } else {
                break;
            }
        }
        int length = at - first - (point < 0 ? 0 : 1);
        boolean simple = (at == limit || isSpace(buffer[at])) && length > 0 && length <= MOST_DIGITS && digits <= EXACT;
        while (at < limit && !isSpace(buffer[at])) {
            at++;
        }
        end = at;
        if (end - start >= LONGEST_WORD) {
            throw place().error("this is not a grid: " + Names.quote(word()) + " is far too long for a value");
        }
        if (simple) {
            double size = point < 0 ? (double) digits : digits / TENS[end - point - 1];
            number = first > start ? -size : size;
        } else {
            number = Numbers.parse(word().replace(',', '.'));
        }
    }

    private static boolean isSpace(byte c) {
        return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1a);
    }

    private int refill(int from) throws IOException {
        limit -= from;
        System.arraycopy(buffer, from, buffer, 0, limit);
        int wanted = (buffer.length - 1 - limit) / unit * unit;
        int read = in.readNBytes(buffer, limit, wanted);
        ended = read < wanted;
        for (int i = 0; unit > 1 && i < read / unit; i++) {
            int at = limit + i * unit;
            buffer[limit + i] = buffer[at + (lowByte ^ 1)] == 0 ? buffer[at + lowByte] : (byte) '?';
        }
        limit += read / unit;
        buffer[limit] = 0;
        return 0;
    }
}
