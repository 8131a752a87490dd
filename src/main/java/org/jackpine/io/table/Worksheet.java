package org.jackpine.io.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.io.XmlElement;

/** One sheet's cells as the text that a table would hold. Dates become ISO text. */
final class Worksheet {
    private static final BigDecimal SIXTEEN_DIGITS = new BigDecimal("1e15");
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

    private final WorkbookParts parts;
    private final boolean from1904;
    private final Place place;
    private final NavigableMap<Integer, RawTable.Row> rows = new TreeMap<>();
    private boolean distrustsFormulas;
    private boolean anyCalculated;
    private int line;
    private long cells;

    private Worksheet(WorkbookParts parts, Place place) {
        this.parts = parts;
        this.from1904 = parts.from1904();
        this.place = place;
    }

    /** Programs that cannot calculate store 0 for every formula, so one other value shows that a zero is real. */
    static List<RawTable.Row> read(String xml, WorkbookParts parts, Place place) {
        Worksheet sheet = new Worksheet(parts, place);
        sheet.distrustsFormulas = parts.awaitsCalculation();
        XmlElement root = XmlElement.parse(xml, place, "row", sheet::addRow);
        if (sheet.distrustsFormulas && sheet.anyCalculated) {
            sheet = new Worksheet(parts, place);
            XmlElement.parse(xml, place, "row", sheet::addRow);
        }
        root.descendants("mergeCell").map(merge -> merge.attribute("ref")).forEach(sheet::fillDown);
        return List.copyOf(sheet.rows.values());
    }

    private static int column(MatchResult address) {
        return address.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }

    private void addRow(XmlElement element) {
        line = element.attribute("r").isEmpty() ? line + 1 : Integer.parseInt(element.attribute("r"));
        List<String> texts = new ArrayList<>();
        int column = -1;
        for (XmlElement cell : element.children("c").toList()) {
            Matcher address = ADDRESS.matcher(cell.attribute("r"));
            column = address.matches() ? Math.max(column + 1, column(address)) : column + 1;
            String text = text(cell);
            if (!text.isEmpty()) {
                texts.addAll(Collections.nCopies(column - texts.size(), ""));
                texts.add(text);
            }
        }
        put(line, texts);
    }

    private void put(int number, List<String> texts) {
        if ((cells + texts.size()) >> 20 > cells >> 20) {
            Limits.requireMemory(16.0 * cells, place, "this workbook");
        }
        cells += texts.size();
        RawTable.Row row = RawTable.Row.of(number, texts);
        if (!row.cells().isEmpty()) {
            rows.put(number, row);
        }
    }

    /** A merged block's value stands in each of its rows that has data, and in its first column alone. */
    private void fillDown(String range) {
        List<MatchResult> corners = ADDRESS.matcher(range).results().toList();
        RawTable.Row top =
                corners.size() == 2 ? rows.get(Integer.parseInt(corners.get(0).group(2))) : null;
        if (top != null) {
            int merged = column(corners.get(0));
            for (RawTable.Row row : List.copyOf(rows.subMap(
                            top.line(), false, Integer.parseInt(corners.get(1).group(2)), true)
                    .values())) {
                put(
                        row.line(),
                        IntStream.range(0, Math.max(row.cells().size(), merged + 1))
                                .mapToObj(column -> (column == merged ? top : row).get(column))
                                .toList());
            }
        }
    }

    private String text(XmlElement cell) {
        String value = cell.textOf("v").orElse("");
        String type = cell.attribute("t");
        if (cell.children("f").findAny().isPresent()) {
            anyCalculated |= !value.matches("0?");
            if (distrustsFormulas || (value.isEmpty() && !type.matches("str|inlineStr"))) {
                return RawTable.lost(
                        "is a formula (in " + cell.attribute("r")
                                + ") whose value was never calculated; open the workbook in a spreadsheet, recalculate it and save it");
            }
        }
        return switch (type) {
            case "s" -> parts.string(value);
            case "inlineStr" ->
                cell.children("is").map(WorkbookParts::richText).findFirst().orElse(value);
            case "b" -> value.isEmpty() ? "" : Boolean.toString(value.matches("1|true"));
            case "d" -> value.replaceFirst("T.*", "");
            case "str", "e" -> value;
            default -> value.isEmpty() ? "" : number(new BigDecimal(value), cell);
        };
    }

    private String number(BigDecimal number, XmlElement cell) {
        if (number.abs().compareTo(SIXTEEN_DIGITS) >= 0) {
            return RawTable.lost(
                    "is stored as a number of over 15 digits (in " + cell.attribute("r")
                            + "), and a spreadsheet keeps only the first 15; format the column as text, and enter it again from the source");
        }
        Optional<LocalDate> date = parts.isDate(cell.attribute("s"))
                ? NumberFormats.date(number.doubleValue(), from1904)
                : Optional.empty();
        if (date.isPresent()) {
            return date.get().toString();
        }
        BigDecimal plain = number.stripTrailingZeros();
        // A fourth decimal keeps 1.234 from looking like a number with a thousands separator.
        return Math.abs(plain.scale()) > 40
                ? plain.toString()
                : (plain.scale() == 3 ? plain.setScale(4) : plain).toPlainString();
    }
}
