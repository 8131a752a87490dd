package org.jackpine.estimation.data;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.table.RawTable;

/** Which of the numbers after a MARK history are the counts of groups, and which are covariates. */
record MarkColumns(MarkStatements file, FitOptions.Reading reading, Place place, Journal journal) {
    private static final Pattern COMMENTED =
            Pattern.compile("(?i)groups\\s*=\\s*(\\d{1,4})\\b|\\b(\\d{1,4})[ \\t]+groups?\\b(?![ \\t]*\\d*[ \\t]*=)");
    private static final int CHOICES_SHOWN = 12;

    /** From the options, the file's commands or comments, or columns that can be read only one way. */
    int groups(int columns) {
        boolean named = !reading.groups().isEmpty() || !reading.covariates().isEmpty();
        int stated = file.groups() > 0 || file.covariates().isEmpty()
                ? file.groups()
                : columns - file.covariates().size();
        int count = !named
                ? (stated > 0 ? stated : inferred(columns))
                : reading.groups().isEmpty()
                        ? columns - reading.covariates().size()
                        : reading.groups().size();
        if (count < 1 || count > columns || (stated > 0 && count != stated)) {
            throw first().error("has " + columns + " number(s) after each history"
                    + (stated > 0 ? " and states " + stated + " group(s)" : "") + ", which does not fit " + count
                    + " group(s); check --groups and --covariates");
        }
        if (columns > 1
                && !named
                && (stated == 0 || (count < columns && file.covariates().isEmpty()))) {
            journal.warn(place.say("read as " + count + " group(s), in the factor \"group\", and " + (columns - count)
                    + " covariate(s), cov1 onwards; --groups and --covariates name them"));
        }
        return count;
    }

    private Place first() {
        return place.at(file.records().get(0).line());
    }

    private int inferred(int columns) {
        int most = 1;
        while (most < columns && areWhole(most + 1)) {
            most++;
        }
        if (most == 1) {
            return 1;
        }
        Matcher commented = COMMENTED.matcher(file.comments());
        if (commented.find()) {
            return Integer.parseInt(commented.group(commented.group(1) == null ? 2 : 1));
        }
        int count = IntStream.rangeClosed(1, Math.min(most, 100))
                .filter(first -> counts(first).allMatch(filled -> filled == 1))
                .findFirst()
                .orElse(1);
        if (count > 1) {
            return count;
        }
        // Under too few groups, some records would stand for no animal. That reading is offered last.
        throw first().error("is ambiguous: the " + columns
                + " numbers after each history could be groups' counts or covariates. Add the options that fit your study, with names of your own:"
                + IntStream.rangeClosed(1, most)
                        .boxed()
                        .sorted(Comparator.comparing(groups ->
                                groups < CHOICES_SHOWN && counts(groups).anyMatch(filled -> filled == 0) ? 1 : 0))
                        .limit(CHOICES_SHOWN)
                        .map(groups -> "\n  " + choice(groups, columns - groups))
                        .collect(Collectors.joining()));
    }

    private boolean areWhole(int column) {
        return file.records().stream().allMatch(record -> Numbers.parse(record.get(column)) % 1 == 0);
    }

    /** For each record, how many of its first numbers are not 0. */
    private LongStream counts(int first) {
        return file.records().stream()
                .mapToLong(record -> record.cells().stream()
                        .skip(1)
                        .limit(first)
                        .filter(cell -> Numbers.parse(cell) != 0)
                        .count());
    }

    private static String choice(int groups, int covariates) {
        return ((groups > 1 ? "--groups " + numbered("g", groups) : "")
                                + (covariates > 0 ? " --covariates " + numbered("cov", covariates) : ""))
                        .strip()
                + "    (" + groups + " group(s) and " + covariates + " covariate(s))";
    }

    private static String numbered(String stem, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).collect(Collectors.joining(","));
    }

    /** The header: the factor of groups, the method's own columns, and the covariates. */
    RawTable.Row header(List<String> fixed, int covariates) {
        if (!reading.covariates().isEmpty() && reading.covariates().size() != covariates) {
            throw place.error("has " + covariates + " covariate(s), and --covariates names "
                    + reading.covariates().size());
        }
        List<String> names = reading.covariates().isEmpty() ? file.covariates() : reading.covariates();
        String first = reading.groups().isEmpty() ? "" : reading.groups().get(0);
        return new RawTable.Row(
                0,
                Stream.of(
                                Stream.of(first.contains("=") ? first.substring(0, first.indexOf('=')) : "group"),
                                fixed.stream(),
                                IntStream.range(0, covariates)
                                        .mapToObj(i -> names.size() == covariates ? names.get(i) : "cov" + (i + 1)))
                        .flatMap(cells -> cells)
                        .toList());
    }

    String groupName(int group, RawTable.Row record) {
        if (reading.groups().isEmpty()) {
            return file.label(group).orElse("g" + (group + 1));
        }
        if (group < 0 || group >= reading.groups().size()) {
            throw place.at(record.line())
                    .error("is in group " + (group + 1) + ", and --groups names "
                            + reading.groups().size());
        }
        return reading.groups().get(group).replaceFirst(".*=", "");
    }
}
