package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;
import org.jackpine.testing.Call;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

/** Seeded mutations of each format that Jackpine parses: each gives a result or an input error. -Dfuzz=N tries more. */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = ThreadMode.SEPARATE_THREAD)
class FuzzTest extends UserTest {
    private static final int TRIES = Integer.getInteger("fuzz", 250);
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\t",
            ",",
            ";",
            "(",
            ")",
            "[",
            "{",
            ":",
            "-",
            ".",
            "0",
            "1",
            "-1",
            "99",
            "2147483648",
            "1e308",
            "1e-320",
            "1e999",
            "nan",
            "/*",
            "*/",
            "\"",
            "'",
            "\0",
            "\u00e9",
            "^",
            "*",
            "A",
            "~",
            "&a",
            "null");

    private void fuzz(String file, String sample, Object... call) {
        folder.write(file, sample);
        folder.call(call).succeeded();
        Random random = new Random(file.hashCode());
        for (int i = 0; i < TRIES; i++) {
            StringBuilder text = new StringBuilder(sample);
            for (int changes = 1 + random.nextInt(3); changes > 0 && text.length() > 0; changes--) {
                int at = random.nextInt(text.length());
                int end = Math.min(
                        text.length(), at + (random.nextInt(10) == 0 ? random.nextInt(200) : random.nextInt(3)));
                text.replace(
                        at,
                        end,
                        random.nextInt(8) == 0
                                ? text.substring(at, end).repeat(2)
                                : PIECES.get(random.nextInt(PIECES.size())));
            }
            folder.write(file, text.toString());
            Call result = folder.call(
                    Stream.concat(Arrays.stream(call), Stream.of("--debug")).toArray());
            assertThat(result.status())
                    .as(() -> result.err().lines().limit(6).collect(Collectors.joining("\n")) + "\nfrom:\n" + text)
                    .isIn(0, 2);
        }
    }

    @Test
    void formulas() {
        Random random = new Random(1);
        String sample = "if(a < 2 and not a == 0.5, min(1, -a ^ 2), pick(0, log(a), 3)) / prod(j, 1, 3, j + a)";
        assertThat(IntStream.range(0, 40 * TRIES)
                        .filter(i -> {
                            int at = random.nextInt(sample.length() - 3);
                            try {
                                Formula.parse(
                                                sample.substring(0, at)
                                                        + PIECES.get(random.nextInt(PIECES.size()))
                                                        + sample.substring(at + random.nextInt(4)),
                                                new Place("f", 1))
                                        .evaluate(Map.of("a", 1.0));
                                return true;
                            } catch (InputException refused) {
                                return false;
                            }
                        })
                        .count())
                .isBetween(1L, 39L * TRIES);
    }

    @Test
    void grids() {
        fuzz(
                "a.asc",
                "ncols 3\nnrows 2\nxllcorner 1000\nyllcorner 2000\ncellsize 100\nNODATA_value -9999\n0.5 -9999 1\n2 0 1.25e0\n",
                "patches",
                folder.write(
                        "l.yaml",
                        "format: 1\nlandscape: {layers: {a: a.asc}, habitat: a > 0, neighbourhood: 150 m, capacity: hectares}"));
    }

    @Test
    void ramasModels() {
        fuzz("m.mp", Folder.read(Path.of("src/test/resources/small.mp")), "import", folder.path("m.mp"));
    }

    @Test
    void markFiles() {
        fuzz(
                "h.inp",
                "/* 2 groups */\nA0B 3 0 1.5;\n/* b */ AB0 -1 2 0.5;\n0BA 4 1 2;\nB00 2 2 1;\n",
                "fit",
                "recapture",
                folder.path("h.inp"),
                "--no-report",
                "--draws",
                2);
        fuzz(
                "n.inp",
                "Nest Survival Group=1;\n1 9 9 0 1 2.5;\n2 4 7 1 2 1.5;\n3 8 9 1 1 0.5;\n",
                "fit",
                "nest",
                folder.path("n.inp"),
                "--no-report",
                "--draws",
                2);
        fuzz(
                "k.inp",
                "101011 1;\n001010 3;\n110000 2;\n",
                "fit",
                "telemetry",
                folder.path("k.inp"),
                "--no-report",
                "--draws",
                2);
    }

    @Test
    void stationFiles() {
        fuzz(
                "s.dly",
                ("XX000000001200002PRCP" + "  123  0".repeat(29) + "-9999   ".repeat(2) + "\n")
                        + "XX000000001200102PRCP" + "    5T 0".repeat(31) + "\n",
                "weather",
                folder.path("s.dly"),
                "--month",
                2);
    }

    @Test
    void scenarioFiles() {
        folder.grid("planted.asc", "1995 1997 1999 2003 2050 2050 1998 2004 2050 2050 2000");
        fuzz(
                "m.yaml",
                Folder.read(Path.of("src/test/resources/everything.yaml")),
                "run",
                folder.path("m.yaml"),
                "--replicates",
                1,
                "--no-report");
    }

    @Test
    void tables() {
        fuzz(
                "p.csv",
                "Title\nid;lon;lat;capacity;kind\na;1,5;2;30;x\n\"b\";1,6;2,1;40;y\n",
                "run",
                folder.model(
                        "replicates: 2",
                        "landscape: {patches: p.csv}",
                        "dispersal: {rate: 0.1, distance: 9 km, applies: total}"),
                "--no-report");
    }
}
