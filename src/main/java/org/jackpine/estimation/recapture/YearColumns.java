package org.jackpine.estimation.recapture;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;

/**
 * An individual covariate that changes by year, in columns such as CB94 … CB12. With a column for each occasion, a
 * detection takes its own occasion's and an interval its first. With one column fewer, each serves one interval and
 * the detection that ends it.
 */
final class YearColumns {
    private YearColumns() {}

    static Optional<Variable> find(Table table, String stem, int occasions, boolean forDetection) {
        Pattern pattern = Pattern.compile(Pattern.quote(Names.identifier(stem)) + "_?(\\d{1,4})");
        NavigableMap<Integer, Column> byNumber = new TreeMap<>();
        for (Column column : table.columns()) {
            Matcher matcher = pattern.matcher(column.name());
            if (matcher.matches()) {
                byNumber.put(Integer.parseInt(matcher.group(1)), column);
            }
        }
        if (byNumber.isEmpty()) {
            return Optional.empty();
        }
        // Two-digit years run on from 99 to 00.
        int first = byNumber.keySet().stream()
                .filter(number -> !byNumber.containsKey(number - 1))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<Variable> years = IntStream.range(first, first + byNumber.size())
                .mapToObj(number -> byNumber.getOrDefault(number, first < 100 ? byNumber.get(number - 100) : null))
                .filter(Objects::nonNull)
                .map(column -> Variable.of(column, ParameterUse::row))
                .toList();
        if (years.size() != byNumber.size() || (years.size() != occasions && years.size() != occasions - 1)) {
            throw table.place()
                    .error("has " + byNumber.size() + " numbered columns for " + Names.quote(stem) + "; it needs "
                            + (occasions - 1) + " or " + occasions + ", numbered without a gap");
        }
        int shift = forDetection && years.size() == occasions ? 0 : -1;
        List<String> levels = years.stream()
                .flatMap(year -> year.levels().stream())
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        return Optional.of(new Variable(Names.identifier(stem), levels, use -> {
            Variable year = years.get(use.time() + shift);
            double value = year.value().applyAsDouble(use);
            if (!levels.isEmpty() && !year.isFactor()) {
                throw table.place(use.row())
                        .error(year.name() + " holds numbers, and other columns of " + Names.quote(stem)
                                + " hold words; make them alike");
            }
            return levels.isEmpty() ? value : levels.indexOf(year.label(value));
        }));
    }
}
