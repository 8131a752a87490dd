package org.jackpine.gis.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;

/** The words of a grid file, streamed as bytes, since a large grid has hundreds of millions of them. */
final class GridText {
    private static final int LONGEST_WORD = 400;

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
    private boolean plain;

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
        return Numbers.parse(word().replace(',', '.'));
    }

    /** Whether the word is a number that GeoTools takes as it stands. Most are, and need not be made into text. */
    boolean isPlainNumber() {
        return plain;
    }

    void giveTo(ArcGridLoader loader) throws IOException {
        loader.add(buffer, start, end);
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
        int first = afterSign(start);
        int point = afterDigits(first);
        int at = buffer[point] == '.' || buffer[point] == ',' ? afterDigits(point + 1) : point;
        plain = point > first || at > point + 1;
        if (buffer[at] == 'e' || buffer[at] == 'E') {
            int power = afterSign(at + 1);
            at = afterDigits(power);
            // A longer exponent could make the number infinite.
            plain &= at > power && at <= power + 2;
        }
        end = at;
        while (end < limit && !isSpace(buffer[end])) {
            end++;
        }
        plain &= end == at && end - start <= ArcGridLoader.LONGEST_WORD;
        if (end - start >= LONGEST_WORD) {
            throw place().error("this is not a grid: " + Names.quote(word()) + " is far too long for a value");
        }
    }

    private int afterSign(int at) {
        return buffer[at] == '-' || buffer[at] == '+' ? at + 1 : at;
    }

    /** The zero after the buffer's last byte ends any run. */
    private int afterDigits(int from) {
        int at = from;
        while (buffer[at] >= '0' && buffer[at] <= '9') {
            at++;
        }
        return at;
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
