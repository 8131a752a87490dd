package org.jackpine.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.XmlElement;

/** The parts of an .xlsx archive that its sheets share: their names, the strings, the styles and the calendar. */
final class WorkbookParts {
    /** A worksheet, and the archive's entry that holds it. */
    record Sheet(String name, boolean visible, String entry) {}

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ZipFile zip;

    private final XmlElement book;
    private final List<XmlElement> links;
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();

    WorkbookParts(ZipFile zip, Place place) throws IOException {
        this.zip = zip;

        long size = 0;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                size += TextFile.count(in, Limits.TEXT_BYTES - size);
            }
            if (size > Limits.TEXT_BYTES) {
                throw place.error("unpacks to more than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB");
            }
        }
        Limits.requireMemory(5.0 * size, place, "this workbook");
        this.book = XmlElement.parse(text("workbook.xml"), place);
        this.links = XmlElement.parse(text("workbook.xml.rels"), place).children();
        if (entry("sharedStrings.xml").isPresent()) {
            XmlElement.parse(text("sharedStrings.xml"), place, "si", string -> strings.add(richText(string)));
        }
        if (entry("styles.xml").isPresent()) {
            readStyles(XmlElement.parse(text("styles.xml"), place));
        }
    }

    private void readStyles(XmlElement styles) {
        Map<String, String> formats = new HashMap<>();
        styles.children("numFmts")
                .flatMap(list -> list.children().stream())
                .forEach(format -> formats.put(format.attribute("numFmtId"), format.attribute("formatCode")));
        List<XmlElement> cells = styles.children("cellXfs")
                .flatMap(list -> list.children().stream())
                .toList();
        for (int style = 0; style < cells.size(); style++) {
            String id = cells.get(style).attribute("numFmtId");
            String format = formats.get(id);
            dateStyles.set(
                    style,
                    format != null
                            ? NumberFormats.isDate(format)
                            : !id.isEmpty() && NumberFormats.isDate(Integer.parseInt(id)));
        }
    }

    /** A string's runs joined, without the phonetic guides that East Asian spreadsheets add. */
    static String richText(XmlElement string) {
        return ESCAPE.matcher(
                        Stream.concat(string.children("t"), string.children("r").flatMap(run -> run.children("t")))
                                .map(XmlElement::exactText)
                                .collect(Collectors.joining()))
                .replaceAll(code -> Matcher.quoteReplacement(
                        Character.toString(Math.max(' ', Integer.parseInt(code.group(1), 16)))));
    }

    private Optional<? extends ZipEntry> entry(String ending) {
        return zip.stream()
                .filter(it -> ("/" + it.getName().replace('\\', '/'))
                        .toLowerCase(Locale.ROOT)
                        .endsWith("/" + ending.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** The entry whose path ends so. */
    String text(String ending) throws IOException {
        try (InputStream in =
                zip.getInputStream(entry(ending).orElseThrow(() -> new IOException("it has no " + ending)))) {
            return TextFile.decode(in.readAllBytes()).replace("\ufeff", "");
        }
    }

    /** Sheets that hold only a chart are left out. */
    List<Sheet> sheets() {
        return book.descendants("sheet")
                .flatMap(sheet -> links.stream()
                        .filter(link -> link.attribute("Id").equals(sheet.attribute("id"))
                                && !link.attribute("Type").endsWith("chartsheet"))
                        .map(link -> new Sheet(
                                sheet.attribute("name"),
                                sheet.attribute("state").matches("|visible"),
                                link.attribute("Target").replaceFirst("^[./]+", ""))))
                .toList();
    }

    String string(String index) {
        return index.isEmpty() ? "" : strings.get(Integer.parseInt(index));
    }

    boolean isDate(String style) {
        return dateStyles.get(style.isEmpty() ? 0 : Integer.parseInt(style));
    }

    private boolean flag(String element, String attribute) {
        return book.children(element).anyMatch(it -> it.attribute(attribute).matches("1|true"));
    }

    boolean from1904() {
        return flag("workbookPr", "date1904");
    }

    /** A program that writes formulas without working them out sets this, and a spreadsheet clears it on saving. */
    boolean awaitsCalculation() {
        return flag("calcPr", "fullCalcOnLoad");
    }
}
