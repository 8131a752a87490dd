package org.jackpine.estimation.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.TextFile;
import org.jackpine.io.table.RawTable;

/** A Program MARK .inp file, turned into the table that its method reads. */
final class MarkFile {
    private static final Pattern STATED_GROUPS =
            Pattern.compile("(?i)groups\\s*=\\s*(\\d{1,4})\\b|\\b(\\d{1,4})[ \\t]+groups?\\b(?![ \\t]*\\d*[ \\t]*=)");
    private static final Pattern NEST_GROUP = Pattern.compile("(?i)nest\\s*survival\\s*group\\s*=\\s*(\\d{1,4})");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int NEST_FIELDS = 5;
    private static final int BYTES_PER_ROW = 400;

    private final Place place;
    private final FitOptions.Reading reading;
    private final Journal journal;
    private final List<RawTable.Row> records = new ArrayList<>();
    private final StringBuilder comments = new StringBuilder();

    MarkFile(String text, Place place, FitOptions.Reading reading, Journal journal) {
        this.place = place;
        this.reading = reading;
        this.journal = journal;
        StringBuilder record = new StringBuilder();
        int line = 1;
        int start = 1;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (text.startsWith("/*", i)) {
                int end = text.indexOf("*/", i + 2);
                if (end < 0) {
                    throw place.at(line).error("a comment opens with /* and is never closed");
                }
                comments.append(text, i + 2, end).append('\n');
                line += (int)
                        text.substring(i, end).chars().filter(c -> c == '\n').count();
                record.append(record.length() == 0 ? "" : " ");
                i = end + 1;
            } else if (next == ';') {
                if (record.length() > 0) {
                    records.add(
                            new RawTable.Row(start, SPACE.splitAsStream(record).toList()));
                }
                record.setLength(0);
            } else if (record.length() > 0 || !Character.isWhitespace(next)) {
                start = record.length() == 0 ? line : start;
                record.append(next);
            }
            line += next == '\n' ? 1 : 0;
        }
        if (record.length() > 0) {
            throw place.at(start).error("this record does not end with a semicolon");
        }
        if (records.isEmpty()) {
            throw place.error("has no records");
        }
    }

    static boolean looksLikeOne(Path file, Journal journal) {
        if (file.toString().matches("(?is).*\\.inp(\\.gz)?")) {
            return true;
        }
        return file.toString().matches("(?is).*\\.txt")
                && TextFile.read(file, journal).stripLeading().matches("(?s)/\\*.*|\\w+([ \\t]+[-\\d.]+)+[ \\t]*;.*");
    }

    RawTable raw(FieldMethod method) {
        List<RawTable.Row> rows =
                switch (method) {
                    case NEST -> nests();
                    case RECAPTURE -> histories();
                    case TELEMETRY -> knownFates(histories());
                    default ->
                        throw place.error("is a MARK file, and fit " + method.word()
                                + " reads a table with the columns " + String.join(", ", method.columns()));
                };
        return new RawTable(place, rows, ',', Optional.empty(), List.of());
    }

    private List<RawTable.Row> nests() {
        List<RawTable.Row> rows = new ArrayList<>();
        int group = 0;
        for (RawTable.Row record : records) {
            Matcher heading = NEST_GROUP.matcher(String.join(" ", record.cells()));
            if (heading.matches()) {
                group = Integer.parseInt(heading.group(1)) - 1;
                continue;
            }
            requireWidth(
                    record,
                    rows.isEmpty()
                            ? Math.max(NEST_FIELDS, record.cells().size())
                            : rows.get(0).cells().size() - 1);
            rows.add(new RawTable.Row(
                    record.line(),
                    Stream.concat(Stream.of(groupName(group, record)), record.cells().stream())
                            .toList()));
        }
        if (rows.isEmpty()) {
            throw place.error("has no nests");
        }
        rows.add(
                0,
                header(
                        List.of("first_found", "last_present", "last_checked", "fate", "count"),
                        rows.get(0).cells().size() - 1 - NEST_FIELDS));
        return rows;
    }

    private List<RawTable.Row> histories() {
        int width = Math.max(2, records.get(0).cells().size());
        records.forEach(record -> requireWidth(record, width));
        int groups = groupCount(width - 1);
        List<RawTable.Row> rows = new ArrayList<>(List.of(header(List.of("history", "count"), width - 1 - groups)));
        for (RawTable.Row record : records) {
            for (int group = 0; group < groups; group++) {
                if (Numbers.parse(record.get(1 + group)) != 0) {
                    rows.add(new RawTable.Row(
                            record.line(),
                            Stream.concat(
                                            Stream.of(groupName(group, record), record.get(0), record.get(1 + group)),
                                            record.cells().stream().skip(1L + groups))
                                    .toList()));
                }
            }
        }
        return rows;
    }

    /** 10 is alive and 11 dead. MARK censors a 00, so an animal that comes back after one counts as a new animal. */
    private List<RawTable.Row> knownFates(List<RawTable.Row> histories) {
        List<RawTable.Row> rows = new ArrayList<>();
        int id = 0;
        for (RawTable.Row row : histories) {
            String history = row.get(1);
            Function<Stream<String>, RawTable.Row> with = fields -> new RawTable.Row(
                    row.line(),
                    Stream.of(
                                    fields,
                                    Stream.of(row.get(0)),
                                    row.cells().stream().skip(2))
                            .flatMap(cells -> cells)
                            .toList());
            if (rows.isEmpty()) {
                rows.add(with.apply(Stream.of("id", "interval", "status")));
                continue;
            }
            if (!history.matches("(?:[01]0)*+(?:11(?:00)*+)?")) {
                throw place.at(row.line())
                        .error(
                                "the history " + Names.quote(history)
                                        + " must be pairs of 10 (alive), 11 (died) and 00 (censored), with nothing after a death");
            }
            Limits.requireMemory((rows.size() + history.length() / 2.0) * BYTES_PER_ROW, place, "this file");
            for (int at = 0; at < history.length(); at += 2) {
                id += at == 0 || history.charAt(at) == '0' ? 1 : 0;
                if (history.charAt(at) == '1') {
                    rows.add(with.apply(Stream.of(
                            Integer.toString(id),
                            Integer.toString(at / 2 + 1),
                            history.charAt(at + 1) == '1' ? "dead" : "alive")));
                }
            }
        }
        return rows;
    }

    /** From the options, the comments, or columns that can be read only one way. */
    private int groupCount(int columns) {
        Matcher stated = STATED_GROUPS.matcher(comments);
        int count;
        if (!reading.groups().isEmpty() || !reading.covariates().isEmpty()) {
            count = reading.groups().isEmpty()
                    ? columns - reading.covariates().size()
                    : reading.groups().size();
        } else if (columns == 1 || records.stream().anyMatch(record -> Numbers.parse(record.get(2)) % 1 != 0)) {
            count = 1;
        } else if (stated.find()) {
            count = Integer.parseInt(stated.group(stated.group(1) == null ? 2 : 1));
        } else {
            count = IntStream.rangeClosed(1, Math.min(columns, 100))
                    .filter(first -> records.stream()
                            .allMatch(record -> record.cells().stream()
                                            .skip(1)
                                            .limit(first)
                                            .filter(cell -> Numbers.parse(cell) != 0)
                                            .count()
                                    == 1))
                    .findFirst()
                    .orElse(1);
            if (count == 1) {
                throw place.at(records.get(0).line())
                        .error(
                                "is ambiguous: the " + columns
                                        + " numbers after each history could be groups' counts or covariates; name them with --groups a,b or --covariates x,y");
            }
        }
        if (count < 1 || count > columns) {
            throw place.at(records.get(0).line())
                    .error("has " + columns + " number(s) after each history, which does not fit " + count
                            + " group(s); check --groups and --covariates");
        }
        if (columns > 1 && reading.groups().isEmpty() && reading.covariates().isEmpty()) {
            journal.warn(place.say("read as " + count + " group(s), in the factor \"group\", and " + (columns - count)
                    + " covariate(s), cov1 onwards; --groups and --covariates name them"));
        }
        return count;
    }

    private RawTable.Row header(List<String> fixed, int covariates) {
        if (!reading.covariates().isEmpty() && reading.covariates().size() != covariates) {
            throw place.error("has " + covariates + " covariate(s), and --covariates names "
                    + reading.covariates().size());
        }
        String first = reading.groups().isEmpty() ? "" : reading.groups().get(0);
        return new RawTable.Row(
                0,
                Stream.of(
                                Stream.of(first.contains("=") ? first.substring(0, first.indexOf('=')) : "group"),
                                fixed.stream(),
                                IntStream.range(0, covariates)
                                        .mapToObj(i -> reading.covariates().isEmpty()
                                                ? "cov" + (i + 1)
                                                : reading.covariates().get(i)))
                        .flatMap(names -> names)
                        .toList());
    }

    private String groupName(int group, RawTable.Row record) {
        if (reading.groups().isEmpty()) {
            return "g" + (group + 1);
        }
        if (group < 0 || group >= reading.groups().size()) {
            throw place.at(record.line())
                    .error("is in group " + (group + 1) + ", and --groups names "
                            + reading.groups().size());
        }
        return reading.groups().get(group).replaceFirst(".*=", "");
    }

    private void requireWidth(RawTable.Row record, int width) {
        if (record.cells().size() != width) {
            throw place.at(record.line())
                    .error("has " + record.cells().size() + " field(s), and needs " + width
                            + "; every record has the same fields and ends with a semicolon");
        }
    }
}
