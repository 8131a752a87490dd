package org.jackpine.gis.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jackpine.io.CodePages;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.MemoryWatch;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;

/** The attributes of a shapefile, from its .dbf. */
record DbaseTable(List<String> fields, List<Map<String, String>> rows, BitSet deleted) {
    private static final int DESCRIPTOR = 32;
    private static final int LANGUAGE_BYTE = 29;

    /** The code pages that the header's language byte stands for, each with its bytes in hexadecimal. */
    private static final Map<String, String> LANGUAGES = Map.ofEntries(
            Map.entry("437", "01 0b 0d 0f 11 15 18 19 1b"),
            Map.entry("850", "02 0a 0e 10 12 14 16 1a 1d 25 37"),
            Map.entry("1252", "03 57 58 59"),
            Map.entry("852", "1f 22 23 40 64 87"),
            Map.entry("865", "08 17 66"),
            Map.entry("866", "26 65"),
            Map.entry("860", "24"),
            Map.entry("863", "1c 6c"),
            Map.entry("861", "67"),
            Map.entry("737", "6a 86"),
            Map.entry("857", "6b 88"),
            Map.entry("932", "13 7b"),
            Map.entry("936", "4d 7a"),
            Map.entry("949", "4e 79"),
            Map.entry("950", "4f 78"),
            Map.entry("874", "50 7c"),
            Map.entry("1250", "c8"),
            Map.entry("1251", "c9"),
            Map.entry("1254", "ca"),
            Map.entry("1253", "cb"),
            Map.entry("1257", "cc"),
            Map.entry("1255", "7d"),
            Map.entry("1256", "7e"));

    /** The code page is the text of the .cpg, if there is one. */
    static DbaseTable read(byte[] bytes, Optional<String> codePage, Place place, Journal journal) {
        try {
            ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            int count = file.getInt(4);
            int first = file.getShort(8) & 0xffff;
            int width = file.getShort(10) & 0xffff;
            Objects.checkFromIndexSize(first, (long) count * Math.max(1, width), bytes.length);
            Limits.requireMemory(3.0 * bytes.length + 2.0 * count * first, place, "its attributes");
            Charset charset = charset(bytes, first, codePage, place, journal);
            List<String> fields = new ArrayList<>();
            int used = 1;
            for (int at = DESCRIPTOR; at + DESCRIPTOR <= first && bytes[at] != '\r'; at += DESCRIPTOR) {
                String name = new String(bytes, at, 11, charset)
                        .replaceFirst("(?s)\0.*", "")
                        .strip();
                // Names that were cut to ten letters can come out alike.
                fields.add(fields.contains(name) ? name + "_" + (fields.size() + 1) : name);
                used += bytes[at + 16] & 0xff;
            }
            Objects.checkIndex(used - 1, Math.max(1, width));
            MemoryWatch memory = new MemoryWatch(place);
            DbaseTable table = new DbaseTable(fields, new ArrayList<>(), new BitSet());
            for (int row = 0; row < count; row++) {
                int at = first + row * width;
                table.deleted.set(row, bytes[at++] == '*');
                Map<String, String> values = new LinkedHashMap<>();
                for (int field = 0; field < fields.size(); field++) {
                    int size = bytes[DESCRIPTOR * (field + 1) + 16] & 0xff;
                    values.put(
                            fields.get(field),
                            value(file.slice(at, size), bytes[DESCRIPTOR * (field + 1) + 11], charset));
                    at += size;
                }
                table.rows.add(values);
                memory.kept(width + 100L * fields.size());
            }
            return table;
        } catch (IndexOutOfBoundsException e) {
            throw place.error("is a damaged shapefile: its .dbf is cut short or malformed");
        }
    }

    /** A truth is a letter. The later forms of dBASE have binary types, which a shapefile should not, and text stands in for them. */
    private static String value(ByteBuffer stored, byte type, Charset charset) {
        String text = new String(stored.array(), stored.arrayOffset(), stored.remaining(), charset)
                .replace('\0', ' ')
                .strip();
        return switch (type) {
            case 'C', 'D', 'V' -> text;
            case 'N', 'F' -> number(text);
            case 'L' -> text.matches("[TtYy1]") ? "true" : text.matches("[FfNn0]") ? "false" : "";
            default -> "a value of the dBASE type " + (char) (type & 0x7f) + ", which is not read";
        };
    }

    /** One that is absent is filled with stars. What is no number stays text, to be refused if a number is asked of it. */
    private static String number(String text) {
        double value = Numbers.parse(text.replace(',', '.').replace('D', 'E'));
        if (Double.isNaN(value)) {
            return text.matches("(?i)[*.+-]*|[-+]?(nan|inf|1\\.#).*") ? "" : text;
        }
        // A long id would lose its last digits as a double.
        return Math.abs(value) >= 1e15 && text.matches("-?\\d+") ? text : Numbers.full(value);
    }

    private static Charset charset(byte[] bytes, int first, Optional<String> codePage, Place place, Journal journal) {
        String language = HexFormat.of().toHexDigits(bytes[LANGUAGE_BYTE]);
        Optional<Charset> stated = codePage.flatMap(CodePages::named);
        if (stated.isPresent()) {
            return stated.get();
        }
        // Programs write the Western byte whatever the text is, and other text is almost never valid UTF-8 by chance.
        String text = new String(bytes, first, bytes.length - first, StandardCharsets.UTF_8);
        Optional<Charset> marked = LANGUAGES.entrySet().stream()
                .filter(page -> page.getValue().contains(language))
                .findFirst()
                .flatMap(page -> CodePages.named(page.getKey()));
        if (text.indexOf('\ufffd') < 0
                && marked.filter(page -> !page.equals(CodePages.WESTERN)).isEmpty()) {
            return StandardCharsets.UTF_8;
        }
        if (marked.isPresent() && codePage.filter(page -> !page.isBlank()).isPresent()) {
            journal.warn(place.say(
                    "its .cpg names the encoding " + Names.quote(codePage.get().strip()) + ", which is not known, so "
                            + marked.get() + " was taken from its .dbf"));
        }
        if (marked.isEmpty()) {
            journal.warn(
                    place.say(
                            "its .dbf does not say how its text is encoded, so Windows-1252 was taken; if names look wrong, put the code page in a .cpg beside it"));
        }
        return marked.orElse(CodePages.WESTERN);
    }
}
