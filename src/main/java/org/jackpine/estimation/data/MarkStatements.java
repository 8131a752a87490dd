package org.jackpine.estimation.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.table.RawTable;

/** The statements of a Program MARK .inp file, sorted into records of data and what its commands say of them. */
final class MarkStatements {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern GROUP_LABEL = Pattern.compile("(?is)glabel\\s*\\(\\s*(\\d{1,4})\\s*\\)\\s*=(.*)");
    private static final Pattern GROUPS = Pattern.compile("(?i)\\bgroups\\s*=\\s*(\\d{1,4})\\b");
    private static final Pattern TYPE = Pattern.compile("(?i)\\betype\\s*=\\s*(\\w+)");

    private final Place place;
    private final Journal journal;
    private final List<RawTable.Row> records = new ArrayList<>();
    private final StringBuilder comments = new StringBuilder();
    private final NavigableMap<Integer, String> labels = new TreeMap<>();
    private List<String> covariates = List.of();
    private List<Double> intervals = List.of();
    private int groups;
    private String kind = "";

    /** Set once the commands that describe MARK's own models begin, whose rows of numbers are no data. */
    private boolean pastData;

    MarkStatements(String text, Place place, Journal journal) {
        this.place = place;
        this.journal = journal;
        StringBuilder statement = new StringBuilder();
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
                statement.append(statement.length() == 0 ? "" : " ");
                i = end + 1;
            } else if (next == ';') {
                take(statement.toString().strip(), start);
                statement.setLength(0);
            } else if (statement.length() > 0 || !Character.isWhitespace(next)) {
                start = statement.length() == 0 ? line : start;
                statement.append(next);
            }
            line += next == '\n' ? 1 : 0;
        }
        takeUnended(statement.toString().strip(), start);
        if (records.isEmpty()) {
            throw place.error("has no records");
        }
    }

    /** A last record as wide as the one before lacks only its semicolon. A narrower one was cut short. */
    private void takeUnended(String statement, int line) {
        int before = records.size();
        take(statement, line);
        if (records.size() == before) {
            return;
        }
        if (before == 0
                || records.get(before).cells().size()
                        != records.get(before - 1).cells().size()) {
            throw place.at(line)
                    .error("this record does not end with a semicolon"
                            + (before == 0 ? "" : ", and is not like the one before it; the file may be cut short"));
        }
        journal.warn(place.at(line)
                .say("the last record has no semicolon; it was read, but check that the file is not cut short"));
    }

    private void take(String statement, int line) {
        List<String> words = SPACE.splitAsStream(statement).toList();
        String command = String.join(" ", words).toLowerCase(Locale.ROOT);
        Matcher label = GROUP_LABEL.matcher(statement);
        if (label.matches()) {
            labels.put(Integer.parseInt(label.group(1)), label.group(2).strip());
        } else if (command.startsWith("proc chmatrix")) {
            describe(statement, place.at(line));
        } else if (command.startsWith("proc ")) {
            pastData |= !command.startsWith("proc title");
        } else if (command.startsWith("comment") && words.get(0).matches("(?i)comment\\b.*")) {
            comments.append(statement).append('\n');
        } else if (command.startsWith("time interval")) {
            intervals = words.stream()
                    .skip(2)
                    .filter(word -> !word.equals("="))
                    .map(Numbers::parse)
                    .toList();
        } else if (command.startsWith("icovariates")) {
            covariates =
                    words.stream().skip(1).filter(word -> !word.equals("=")).toList();
        } else if (command.startsWith("recovery matrix")) {
            throw place.at(line).error("this is a matrix of dead recoveries, which Jackpine does not fit");
        } else if (!pastData && !statement.isEmpty() && !command.matches("(strata|states|mixtures) ?=.*")) {
            records.add(new RawTable.Row(line, words));
        }
    }

    private void describe(String statement, Place at) {
        Matcher count = GROUPS.matcher(statement);
        groups = count.find() ? Integer.parseInt(count.group(1)) : 0;
        Matcher type = TYPE.matcher(statement);
        kind = type.find() ? type.group(1) : "";
        if (!kind.isEmpty() && !kind.matches("(?i)live|multistrata|known|nest|popan|jolly|prad\\w*|linkbarker")) {
            throw at.error("these are data of MARK's type " + Names.quote(type.group(1))
                    + "; Jackpine fits the types Live, Multistrata, Known and Nest");
        }
    }

    List<RawTable.Row> records() {
        return records;
    }

    /** The method for the type of data that the file states, if it states one. */
    Optional<FieldMethod> method() {
        return Optional.of(kind)
                .filter(stated -> !stated.isEmpty())
                .map(stated -> stated.equalsIgnoreCase("known")
                        ? FieldMethod.TELEMETRY
                        : stated.equalsIgnoreCase("nest") ? FieldMethod.NEST : FieldMethod.RECAPTURE);
    }

    CharSequence comments() {
        return comments;
    }

    /** The number of groups that the commands state, or 0. */
    int groups() {
        return groups > 0 || labels.isEmpty() ? groups : labels.lastKey();
    }

    /** A group's label, if every group has one of its own. Groups count from 0. */
    Optional<String> label(int group) {
        return labels.values().stream()
                                .map(Names::key)
                                .filter(key -> !key.isEmpty())
                                .distinct()
                                .count()
                        == groups()
                ? Optional.ofNullable(labels.get(group + 1))
                : Optional.empty();
    }

    List<String> covariates() {
        return covariates;
    }

    /** The times between the occasions; none if the file does not state them. */
    List<Double> intervals() {
        return intervals;
    }
}
