package org.jackpine.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.testing.Call;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormsTest extends UserTest {
    private static final String CLEAN = "id,x,y,capacity,quality\n\u00c5s,1500.5,0,1200,0.25\nb,3000,10,950,0.5\n";

    private Call patches(Path table) {
        return folder.call("patches", folder.write("l.yaml", "format: 1\nlandscape: {patches: '" + table + "'}"));
    }

    private void assertReadsAsClean(Path table) {
        assertThat(patches(table).tables())
                .containsEntry(
                        "patches.csv",
                        "patch,cells,hectares,capacity,x,y,quality\nb,,,950,3000,10,0.5\n\u00c5s,,,1200,1500.5,0,0.25\n");
    }

    static Stream<byte[]> forms() {
        String european = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.concat(
                Stream.of(
                        CLEAN.getBytes(Charset.forName("windows-1252")),
                        CLEAN.getBytes(StandardCharsets.UTF_16),
                        ("\ufeff" + CLEAN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE)),
                Stream.of(
                                CLEAN,
                                "\ufeff" + CLEAN,
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace("\n", "\r"),
                                european,
                                european.replace("1500", "1.500").replace("1200", "1.200"),
                                european.replace("1200", "1 200"),
                                "sep=;\n" + european,
                                CLEAN.replace("1200", "\"1,200\""),
                                CLEAN.replace("id,x,y,capacity", " ID , X,Y ,Capacity"),
                                "Patches of 2024,,,,\n\n" + CLEAN,
                                CLEAN.replace("\n", "\n,,,,\n\n"),
                                CLEAN.replace("\n", ",\n"),
                                CLEAN.strip(),
                                "quality,capacity,y,x,id\n0.5,950,10,3000,b\n0.25,1200,0,1500.5,\u00c5s\n")
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aTableAsPeopleSaveItReadsAsACleanOne(byte[] form) {
        assertReadsAsClean(folder.write("saved.txt", form));
    }

    @Test
    void aWorkbookReadsAsACleanTable() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            var sheet = book.newWorksheet("patches");
            sheet.value(0, 0, "Survey");
            List<String> lines = CLEAN.lines().toList();
            for (int i = 0; i < 15; i++) {
                String cell = lines.get(i / 5).split(",")[i % 5];
                if (cell.matches("[\\d.]+")) {
                    sheet.value(2 + i / 5, i % 5, Double.parseDouble(cell));
                } else {
                    sheet.value(2 + i / 5, i % 5, cell);
                }
            }
        }
        assertReadsAsClean(folder.write("saved.xlsx", bytes.toByteArray()));
    }

    @Test
    void whatIsAmbiguousIsRefusedWithTheWayToSettleIt() {
        patches(folder.rows("p.csv", "id;capacity / a;1,200")).refused("p.csv:2", "ambiguous", "# decimal:");
        assertThat(patches(folder.rows("p.csv", "# decimal: point / id;capacity / a;1,200"))
                        .table("patches")
                        .number("capacity"))
                .isEqualTo(1200);
        folder.call("compare", folder.model(), "--census", folder.rows("c.csv", "year,n / 1,5 / 1,6"))
                .refused("c.csv:3", "given twice");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,capacity / a,many | p.csv:2",
                "id,capacity / a,1 / a,2 | given twice",
                "id,capacity / a,-1 | p.csv:2",
                "id,capacity / a,1,2 | p.csv:2",
                "id,size / a,1 | no column \"capacity\"",
                "id,capacity | no rows",
                "id,capacity / a,20 / b,30 / Total,50 | p.csv:4: is a row of totals",
                "id,capacity / \"a,1 | never closed"
            })
    void aBrokenTableIsRefused(String rows, String cause) {
        patches(folder.rows("p.csv", rows)).refused(cause);
    }

    @Property(seed = "1", tries = 150)
    void anyNumberThatIsWrittenIsReadBackExactly(
            @ForAll @DoubleRange(min = -1e18, max = 1e18) double mantissa,
            @ForAll @IntRange(min = -40, max = 5) int power) {
        double value = mantissa * Math.pow(10, power);
        assertThat(Table.of(DelimitedText.parse("a,b\nx," + Numbers.full(value) + "\n", new Place("t", 0)))
                        .column("b")
                        .numbers()[0])
                .isCloseTo(value, within(0.0));
    }

    @Test
    void textThatASpreadsheetWouldRunIsGuarded() {
        assertThat(folder.run("scenarios: {'=1+1': {}, '@x, \"y\"': {}}")
                        .table("summary")
                        .texts("scenario"))
                .containsExactly("'=1+1", "'@x, \"y\"");
    }

    @Test
    void anEmptyLastColumnWideDigitsAndDecomposedAccentsChangeNothing() {
        Call clean = folder.call("fit", "brood", folder.rows("a.csv", "fledglings / 1 / 3 / 4"));
        assertThat(folder.call("fit", "brood", folder.rows("b.csv", "fledglings,notes / \uff11, / 3, / 4,"))
                        .tables())
                .isEqualTo(clean.tables());
        Call sites = folder.call(
                "fit",
                "brood",
                folder.rows("c.csv", "fledglings,site / 2,\u00e5s / 3,a\u030as / 4,oak / 2,oak."),
                "--model",
                "brood ~ site");
        assertThat(sites.table("models").number("k")).isEqualTo(3);
        assertThat(sites.err()).contains("both \"oak\" and \"oak.\"");
    }

    @Test
    void theOrderOfTheColumnsOfDrawsChangesNothing() {
        String[] model = {"draws: d.csv", "survival: [[s]]", "fecundity: [[f]]", "replicates: 5"};
        folder.rows("d.csv", "s,f / 0.2,0.9 / 0.5,0.1 / 0.8,0.4");
        Call first = folder.run(model);
        folder.rows("d.csv", "f,s / 0.1,0.5 / 0.9,0.2 / 0.4,0.8");
        assertThat(folder.run(model).tables()).isEqualTo(first.tables());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b / a,0,2 / b,0.5,0.8 / Total,0.5,2.8",
                ",a,b,Total / a,0,2,2 / b,0.5,0.8,1.3 / Total,0.5,2.8,3.3",
                "0,2 / 0.5,0.8 / 0.5,2.8",
                ",a,b,Sum / a,0,2,2 / b,0.5,0.8,1.3"
            })
    void aMatrixWithTotalsIsToldSo(String rows) {
        folder.call("matrix", folder.rows("m.csv", rows)).refused("m.csv:", "totals");
    }

    @Test
    void anotherCodePageGetsAWarningUntilTheFileNamesIt() {
        Charset czech = Charset.forName("windows-1250");
        String table = "id,capacity\nT\u0159ebo\u0148,5\n";
        assertThat(patches(folder.write("p.csv", table.getBytes(czech)))
                        .succeeded()
                        .err())
                .contains("p.csv:2", "Windows-1252", "# encoding:");
        Call named = patches(folder.write("p.csv", ("# encoding: cp1250\n" + table).getBytes(czech)));
        assertThat(named.tables().get("patches.csv")).contains("T\u0159ebo\u0148");
        assertThat(named.err()).isEmpty();
    }
}
