package org.jackpine;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Past a limit, a process with a heap of 256 MB refuses and does not run out of memory. */
class LimitsIT extends UserTest {
    private static final String RASTER =
            "landscape: {layers: {a: a.asc}, habitat: a > 0, neighbourhood: 1 cells, capacity: 1}";

    private Call run(String... changes) throws Exception {
        folder.model(changes);
        return folder.finish(folder.shell("JACKPINE_OPTS=-Xmx256m exec jackpine run model.yaml --out out"));
    }

    static Stream<List<String>> excesses() {
        return Stream.of(
                List.of("years: 10001", "10000"),
                List.of("replicates: 5000001", "5000000"),
                List.of("replicates: 5000000", "-Xmx"),
                List.of("initial: 2e12", "1000000000000"),
                List.of(
                        "stages: ["
                                + IntStream.range(0, 5000)
                                        .mapToObj(i -> "s" + i)
                                        .collect(Collectors.joining(", ")) + "]",
                        "200"),
                List.of("initial: " + "(".repeat(20_000) + "1" + ")".repeat(20_000), "200"),
                List.of("initial: sum(i, 1, 9000, sum(j, 1, 9000, i * j))", "limit"),
                List.of("note: " + "[".repeat(50_000), "50"),
                List.of(
                        "note: [&a0 [1, 1], "
                                + IntStream.range(0, 24)
                                        .mapToObj(i -> "&a%d [*a%d, *a%d]".formatted(i + 1, i, i))
                                        .collect(Collectors.joining(", "))
                                + "]",
                        "alias"),
                List.of("note: " + "x".repeat(5 << 20), "limit"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("excesses")
    void aScenarioPastALimitIsRefused(List<String> excess) throws Exception {
        run(excess.get(0)).refused("model.yaml", excess.get(1));
    }

    @ParameterizedTest
    @CsvSource({"100000, limit", "20000, -Xmx"})
    void aHugeGridIsRefusedFromItsHeader(int side, String cause) throws Exception {
        folder.write(
                "a.asc",
                "ncols %d\nnrows %d\nxllcorner 1000\nyllcorner 2000\ncellsize 30\n".formatted(side, side)
                        + "1 ".repeat(1000));
        run(RASTER).refused("a.asc", cause);
    }

    @Test
    void allPairsOfTooManyPatchesAreRefused() throws Exception {
        folder.grid("a.asc", "1 0 ".repeat(10_001).strip());
        run(RASTER, "dispersal: {rate: 0.1, applies: total}").refused("10001 patches", "neighbours");
    }

    @Test
    void aTableThatUnpacksToTooMuchIsRefused() throws Exception {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.path("p.csv.gz")))) {
            byte[] rows = "1,1,1,1\n".repeat(1 << 17).getBytes(StandardCharsets.UTF_8);
            for (int megabytes = 0; megabytes < 520; megabytes++) {
                out.write(rows);
            }
        }
        run("landscape: {patches: p.csv.gz}").refused("p.csv.gz", "limit");
    }

    /** Each is a file of about 100 KB that unpacks, or computes, to far more than the heap. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "geopackage-view/blob.gpkg",
                "geopackage-view/text.gpkg",
                "large-xml/coords.kmz",
                "large-xml/tags.kmz"
            })
    void aSmallFileThatWouldFillTheHeapIsRefusedByName(String file) throws Exception {
        folder.finish(folder.shell("JACKPINE_OPTS=-Xmx512m exec jackpine patches '"
                        + Folder.PROJECT.resolve("src/test/resources/cases/limits/" + file) + ".yaml' --out out"))
                .refused(file, "memory");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"type\": \"MultiPoint\", \"coordinates\": [ | [1,2], | [1,2]]}", "<kml> | <Placemark/> | </kml>"
            })
    void soIsOneOfManySmallParts(String start, String part, String end) throws Exception {
        folder.write("m.txt", start + part.repeat((16 << 20) / part.length()) + end);
        run("landscape: {patches: m.txt, capacity: 1}").refused("m.txt", "-Xmx");
    }
}
