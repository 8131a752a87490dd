package org.jackpine.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jackpine.io.Journal;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks written cell by cell, as the format's standard (ECMA-376) allows them. */
class WorkbookTest extends UserTest {
    private static final String MAIN = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** Style 1 has the given format. A sheet whose name starts with "old" is hidden. */
    private Path book(String settings, String format, String... namesAndBodies) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder sheets = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 0; i < namesAndBodies.length; i += 2) {
            sheets.append("<sheet name='%s' sheetId='%d' state='%s' r:id='r%d'/>"
                    .formatted(
                            namesAndBodies[i], i + 1, namesAndBodies[i].startsWith("old") ? "hidden" : "visible", i));
            links.append(
                    "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/s%d.xml'/>".formatted(i, LINKS, i));
            parts.put(
                    "xl/worksheets/s" + i + ".xml",
                    "<worksheet " + MAIN + ">" + namesAndBodies[i + 1] + "</worksheet>");
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook " + MAIN + " xmlns:r='" + LINKS + "'>" + settings + "<sheets>" + sheets
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet " + MAIN + "><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.path("book.xlsx")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.path("book.xlsx");
    }

    /** Rows are parted by " / " and cells by commas. A cell with a ">" is the rest of its XML. */
    private static String data(String rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        String[] lines = rows.split(" / ");
        for (int row = 1; row <= lines.length; row++) {
            xml.append("<row r='").append(row).append("'>");
            String[] cells = lines[row - 1].split(",");
            for (int i = 0; i < cells.length; i++) {
                String rest = cells[i].contains(">")
                        ? cells[i]
                        : cells[i].matches("\\d+")
                                ? "><v>" + cells[i] + "</v>"
                                : "t='inlineStr'><is><t>" + cells[i] + "</t></is>";
                xml.append("<c r='")
                        .append((char) ('A' + i))
                        .append(row)
                        .append("' ")
                        .append(rest)
                        .append("</c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData>";
    }

    private static List<String> column(Path file, String name) {
        Column column = Table.read(file, new Journal(), name).column(name);
        return IntStream.range(0, column.size()).mapToObj(column::text).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[$-409]d\\-mmm;@ | 2019-06-09",
                "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | 2019-06-09",
                "mmm | 2019-06-09",
                "m\"月\"d\"日\" | 2019-06-09",
                "DD.MM.YY hh:mm:ss.00 | 2019-06-09",
                "0.0 \"mm/d\" | 43625",
                "0\\ \\m\\m | 43625",
                "General\" days\" | 43625",
                "[Red]0.00 | 43625",
                "[h]:mm | 43625"
            })
    void aFormatMakesADateOnlyIfItShowsOne(String format, String read) throws IOException {
        assertThat(column(
                        book("", format, "a", data("n,x / 1,s='1'><v>43625</v> / 2,s='1'><f>B2</f><v>43625</v>")), "x"))
                .containsExactly(read, read);
    }

    @Test
    void datesFollowTheWorkbooksCalendar() throws IOException {
        assertThat(column(book("<workbookPr date1904='1'/>", "d/m/yy", "a", data("n,x / 1,s='1'><v>42163</v>")), "x"))
                .containsExactly("2019-06-09");
        assertThat(Dates.plain(
                        column(book("", "d/m/yy", "a", data("n,x / 1,s='1' t='d'><v>2019-06-09T00:00:00</v>")), "x")
                                .get(0)))
                .contains(LocalDate.of(2019, 6, 9));
    }

    @Test
    void aSheetIsChosenByNameAndAHiddenOneOnlySo() throws IOException {
        Path file = book(
                "",
                "0",
                "old",
                data("id,capacity / a,1"),
                "North",
                data("id,capacity / a,2"),
                "South side",
                data("id,capacity / a,3"));
        assertThat(column(file, "capacity")).containsExactly("2");
        assertThat(column(Path.of(file + "#old"), "capacity")).containsExactly("1");
        assertThat(folder.call("patches", folder.model("landscape: {patches: book.xlsx#south side}"))
                        .table("patches")
                        .number("capacity"))
                .isEqualTo(3);
        folder.call("patches", folder.model("landscape: {patches: book.xlsx#West}"))
                .refused("no sheet \"West\"", "North");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"\" | ><f>1+1</f>",
                "\"\" | ><f>1+1</f><v></v>",
                "<calcPr fullCalcOnLoad='1'/> | ><f>1+1</f><v>0</v>"
            })
    void aFormulaThatWasNeverCalculatedIsRefusedWhereItIsUsed(String settings, String cell) throws IOException {
        Path file = book(settings, "0", "a", data("year,count,twice / 0,5," + cell + " / 1,6," + cell));
        folder.call("compare", folder.model(), "--census", file, "--column", "twice")
                .refused("book.xlsx:2", "C2", "never calculated");
        assertThat(column(file, "count")).containsExactly("5", "6");
    }

    @Test
    void aCalculatedZeroOrBlankIsAValue() throws IOException {
        assertThat(column(book("", "0", "a", data("n,x / 1,><f>1-1</f><v>0</v> / 2,t='str'><f>T(1)</f><v></v>")), "x"))
                .containsExactly("0", "");
    }

    @Test
    void aCellMergedDownStandsInEachRowThatHasData() throws IOException {
        assertThat(column(
                        book(
                                "",
                                "0",
                                "a",
                                data("n,site / 1,x / 2, / , / 3,y / 4")
                                        + "<mergeCells><mergeCell ref='B2:B4'/><mergeCell ref='B5:B1048576'/></mergeCells>"),
                        "site"))
                .containsExactly("x", "x", "y", "y");
    }
}
