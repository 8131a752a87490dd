package org.jackpine.estimation.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    /** The column that gives a known-fate animal's age in each interval, which runs on through censored ones. */
    static final String AGE = "age_in_mark_file";

    private static final Pattern NEST_GROUP = Pattern.compile("(?i)nest\\s*survival\\s*group\\s*=\\s*(\\d{1,4})");
    private static final Pattern FATE_GROUP = Pattern.compile("(?i)known[\\s-]*fate\\s*group\\s*=\\s*(\\d{1,4})");
    private static final int NEST_FIELDS = 5;
    private static final int BYTES_PER_ROW = 400;

    private final Place place;
    private final MarkStatements statements;
    private final MarkColumns columns;
    private final List<RawTable.Row> records;

    MarkFile(String text, Place place, FitOptions.Reading reading, Journal journal) {
        this.place = place;
        this.statements = new MarkStatements(text, place, journal);
        this.columns = new MarkColumns(statements, reading, place, journal);
        this.records = statements.records();
    }

    static boolean looksLikeOne(Path file, Journal journal) {
        if (file.toString().matches("(?is).*\\.inp(\\.gz)?")) {
            return true;
        }
        return file.toString().matches("(?is).*\\.txt")
                && TextFile.read(file, journal)
                        .stripLeading()
                        .matches(
                                "(?s)(/\\*|(?i:proc |glabel ?\\(|known fate|nest survival)).*|\\w+([ \\t]+[-\\d.]+)+[ \\t]*;.*");
    }

    /** The times between the occasions; none if the file does not state them. */
    List<Double> intervals() {
        return statements.intervals();
    }

    RawTable raw(FieldMethod method) {
        statements.method().filter(stated -> stated != method).ifPresent(stated -> {
            throw place.error("states another type of data (etype); use fit " + stated.word());
        });
        String opening = String.join(" ", records.get(0).cells());
        boolean summary = FATE_GROUP.matcher(opening).matches();
        if ((summary && method != FieldMethod.TELEMETRY)
                || (NEST_GROUP.matcher(opening).matches() && method != FieldMethod.NEST)) {
            throw place.at(records.get(0).line())
                    .error(summary ? "these are known fates; use fit telemetry" : "these are nests; use fit nest");
        }
        List<RawTable.Row> rows =
                switch (method) {
                    case NEST -> nests();
                    case RECAPTURE -> histories();
                    case TELEMETRY -> summary ? summaries() : knownFates(histories());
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
                    Stream.concat(Stream.of(columns.groupName(group, record)), record.cells().stream())
                            .toList()));
        }
        if (rows.isEmpty()) {
            throw place.error("has no nests");
        }
        rows.add(
                0,
                columns.header(
                        List.of("first_found", "last_present", "last_checked", "fate", "count"),
                        rows.get(0).cells().size() - 1 - NEST_FIELDS));
        return rows;
    }

    private List<RawTable.Row> histories() {
        int width = Math.max(2, records.get(0).cells().size());
        records.forEach(record -> requireWidth(record, width));
        int groups = columns.groups(width - 1);
        List<RawTable.Row> rows =
                new ArrayList<>(List.of(columns.header(List.of("history", "count"), width - 1 - groups)));
        for (RawTable.Row record : records) {
            for (int group = 0; group < groups; group++) {
                if (Numbers.parse(record.get(1 + group)) != 0) {
                    rows.add(new RawTable.Row(
                            record.line(),
                            Stream.concat(
                                            Stream.of(
                                                    columns.groupName(group, record),
                                                    record.get(0),
                                                    record.get(1 + group)),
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
                rows.add(with.apply(Stream.of("id", "interval", "status", AGE)));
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
                            history.charAt(at + 1) == '1' ? "dead" : "alive",
                            Integer.toString((at - history.indexOf('1')) / 2 + 1))));
                }
            }
        }
        return rows;
    }

    /** Under each group's heading, a record gives the animals followed through one interval, and how many of them died. */
    private List<RawTable.Row> summaries() {
        List<RawTable.Row> rows =
                new ArrayList<>(List.of(columns.header(List.of("id", "interval", "status", "count", AGE), 0)));
        int group = 0;
        int interval = 0;
        for (RawTable.Row record : records) {
            Matcher heading = FATE_GROUP.matcher(String.join(" ", record.cells()));
            if (heading.matches()) {
                group = Integer.parseInt(heading.group(1)) - 1;
                interval = 0;
                continue;
            }
            requireWidth(record, 2);
            interval++;
            double died = Numbers.parse(record.get(1));
            double lived = Numbers.parse(record.get(0)) - died;
            if (!(died >= 0 && lived >= 0 && died % 1 == 0 && lived % 1 == 0)) {
                throw place.at(record.line())
                        .error(
                                "a known-fate summary has the number followed and then the number of them that died, and this has "
                                        + Names.quote(String.join(" ", record.cells())));
            }
            for (String status : List.of("alive", "dead")) {
                rows.add(
                        new RawTable.Row(
                                record.line(),
                                List.of(
                                        columns.groupName(group, record),
                                        Integer.toString(rows.size()),
                                        Integer.toString(interval),
                                        status,
                                        Numbers.full(status.equals("dead") ? died : lived),
                                        RawTable.lost(
                                                "is not known, since a summary does not say when each animal was tagged; use trend or time"))));
            }
        }
        return rows;
    }

    private void requireWidth(RawTable.Row record, int width) {
        if (record.cells().size() != width) {
            throw place.at(record.line())
                    .error("has " + record.cells().size() + " field(s), and needs " + width
                            + "; every record has the same fields and ends with a semicolon");
        }
    }
}
