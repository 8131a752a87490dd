package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.testing.CaseRow;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Folder;
import org.jackpine.testing.Needs;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The field's published models. The table beside them says where each value was seen. */
class PublishedTest extends UserTest {
    static Stream<CaseRow> cases() {
        return CaseRow.of(Path.of("scenarios/published/cases.csv").toAbsolutePath(), "");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesThePublishedValue(CaseRow row) {
        row.check(folder);
    }

    /** The cells are the poems package's data, so the model stays here. Its dispersers go straight, where the authors' follow the coast. */
    @Test
    @Tag("long")
    void theThylacineDiesOutAsInTheAuthorsStoredPaths() {
        Path source = Needs.reference("published/thylacine");
        Csv cells = Csv.read(source.resolve("cells.csv"));
        Map<String, Long> sizes = cells.texts("bioregion").stream()
                .collect(Collectors.groupingBy(region -> region, Collectors.counting()));
        folder.rows(
                "cells.csv",
                "id,lon,lat,suitability,wild,exposure / "
                        + cells.rows().stream()
                                .map(cell -> String.join(
                                        ",",
                                        cell.get("id"),
                                        cell.get("lon"),
                                        cell.get("lat"),
                                        cell.get("suitability"),
                                        cell.get("bioregion").matches("TW|TCH") ? "1" : "0",
                                        Double.toString(1.0 / sizes.get(cell.get("bioregion")))))
                                .collect(Collectors.joining(" / ")));
        String draws = Csv.read(source.resolve("ranges.csv")).rows().stream()
                .map(range -> "  %s: {uniform: [%s, %s]}\n"
                        .formatted(
                                range.get("parameter").replace("dispersing", "dispersing_share"),
                                range.get("low"),
                                range.get("high")))
                .collect(Collectors.joining());
        Path model = folder.write(
                "model.yaml", Folder.read(Path.of("src/test/resources/thylacine.txt")) + "draws:\n" + draws);
        assertThat(folder.call("run", model, "--no-report").summary("extinction_risk"))
                .isCloseTo(Csv.read(source.resolve("extinction.csv")).last("share_extinct"), within(0.035));
    }
}
