package org.jackpine.importing.vortex;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.OutputTable;

/** The yearly statistics that Vortex stored beside a project, or in its folder VOutput. */
final class VortexResults {
    static final String FILE = "vortex_results.csv";

    private static final int FIRST_VARIABLE = 31;

    private VortexResults() {}

    static Optional<OutputTable> of(Path project, String title, Collection<String> scenarios, Journal journal) {

        List<Object[]> rows = new ArrayList<>();
        for (String scenario : scenarios) {
            Pattern name = named(project, title, scenario, "(?:\\.dat|\\((\\w+)\\)\\.stdat)");
            Set<String> samples = new HashSet<>();
            for (Path file : beside(project)) {
                Matcher match = name.matcher(String.valueOf(file.getFileName()));
                if (match.matches() && samples.add(String.valueOf(match.group(1)))) {
                    read(file.normalize(), scenario, Objects.requireNonNullElse(match.group(1), ""), rows, journal);
                }
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(OutputTable.of(
                        "vortex_results",
                        "scenario, sample, settings, population, year, mean, mean_se, extinct, extant, gene_diversity, gene_diversity_se, inbreeding, alleles",
                        out -> rows.forEach(out::add)));
    }

    private static List<Path> beside(Path project) {
        return Stream.of(project.resolveSibling("."), project.resolveSibling("VOutput"))
                .flatMap(folder -> Arrays.stream(
                                Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                        .sorted(Names.NATURAL)
                        .map(folder::resolve))
                .toList();
    }

    private static Pattern named(Path project, String title, String scenario, String ending) {
        return Pattern.compile("(?i)(?:" + Pattern.quote(Names.stem(project)) + "|" + Pattern.quote(title) + ")_"
                + Pattern.quote(scenario) + ending);
    }

    /** The starting numbers that a run wrote down: for each population, its females and then its males, by age from 0 and then in all. */
    static List<double[]> start(Path project, String title, String scenario, Journal journal) {
        return beside(project).stream()
                .filter(file -> named(project, title, scenario, "\\.inp")
                        .matcher(String.valueOf(file.getFileName()))
                        .matches())
                .limit(1)
                .flatMap(file -> TextFile.read(file.normalize(), journal).lines())
                .map(String::strip)
                .filter(line -> line.matches("(Females|Males)\\s[\\s\\d]+"))
                .map(line -> Arrays.stream(line.split("\\s+", -1))
                        .skip(1)
                        .mapToDouble(Numbers::parse)
                        .toArray())
                .toList();
    }

    /** The columns' labels changed between versions, and their positions did not. */
    private static void read(Path file, String scenario, String sample, List<Object[]> rows, Journal journal) {
        List<String> lines = TextFile.read(file, journal).lines().toList();
        String[] header = new String[0];
        String population = "";
        double extinct = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String[] fields = line.replace(',', '.').split("\\s*;\\s*", -1);
            if (line.startsWith("Year;")) {
                header = fields;
            } else if (header.length > 0 && line.matches("Population \\d+:.*|Metapopulation.*")) {
                population = line.replaceFirst("Population \\d+:\\s*", "");
                extinct = 0;
            } else if (!population.isEmpty() && line.matches("\\d+;.*")) {
                if (fields.length < FIRST_VARIABLE) {
                    journal.warn(Place.of(file).at(i + 1).say("this row is cut short, so the stored results end here"));
                    return;
                }
                double[] values =
                        Arrays.stream(fields).mapToDouble(Numbers::parse).toArray();
                String[] labels = header;
                extinct += values[3];
                String settings = IntStream.range(FIRST_VARIABLE, Math.min(labels.length, values.length))
                        .filter(at -> labels[at].matches("SV\\d+"))
                        .mapToObj(at -> labels[at] + "=" + Numbers.full(values[at]))
                        .collect(Collectors.joining(" "));
                rows.add(new Object[] {
                    scenario,
                    sample,
                    settings,
                    population,
                    values[0],
                    values[12],
                    values[13],
                    Math.rint(1e4 * Math.min(1, extinct)) / 1e4,
                    values[1],
                    values[15],
                    values[16],
                    values[18],
                    values[21]
                });
            }
        }
        if (header.length == 0) {
            journal.warn(Place.of(file).say("has no table of years, so it is not read"));
        }
    }
}
