package org.jackpine.scenario.lifecycle;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;

/** Finds a life table's columns by the words and symbols of the textbooks: "lx", "l(x)" or "Survivorship (l_x)". */
record LifeTableHeadings(Table table) {
    private static final Pattern OF_AGE =
            Pattern.compile("(?<![\\p{L}])(\\p{L}) ?(?:\\( ?[xX] ?\\)|[_.]\\{?[xX]\\b\\}?)");
    private static final Pattern SYMBOL = Pattern.compile("(?<!\\p{L})\\p{L}[xX](?!\\p{L})");

    /** Of a column that is worked out from another. */
    private static final Pattern DERIVED = Pattern.compile("(.*_)?(log\\d*|ln|se|sd|ci|cumulative_mortality)(_.*)?");

    /** Empty for a table by stages. */
    Optional<Column> ages() {
        if (table.find("stage").isPresent()) {
            return Optional.empty();
        }
        Optional<Column> ages = table.find("age", "x")
                .or(
                        () -> only(
                                column -> column.name()
                                        .matches(
                                                "(x|age|ages|age_?class|year_class)(_(x|age|class|group|interval|in|at|start|[a-z]+s|y|yr|year|mo|d|day|month|week))*")));
        if (ages.isEmpty()) {
            throw table.place()
                    .error("there is no column \"age\", nor \"stage\"; the header has " + Names.list(table.headings()));
        }
        if (ages.get().name().matches(".*_(hours?|d|days?|weeks?|wks|mos?|months?|seasons|decades)(_.*)?")) {
            throw table.place()
                    .error(
                            "its ages are " + Names.quote(ages.get().heading())
                                    + ", and a life table needs a row for each year; for steps of another length, call the column \"age\" and say what a step is with the key \"step\"");
        }
        return ages;
    }

    /** The share of each age that lives to the next. */
    Optional<Column> yearlySurvival() {
        return first(
                        "px",
                        "gx",
                        "(annual|yearly|age_specific)_survival(_.*)?|survival_(rate|probability)|probability_of_surviv(al|ing)")
                .or(() -> only(column -> means(column, "sx") && column.name().matches(".*(rate|annual|yearly).*")));
    }

    /** Books use these for yearly survival, for the share still alive, and for the number still alive. */
    Optional<Column> survivalOfSomeKind() {
        return first("survival(_percent)?", "sx", "(proportion|fraction|percent)_surviving");
    }

    /** The share or number that is still alive at each age. A capital L is something else. */
    Optional<Column> alive() {
        return only(column -> symbol(column).equals("lx"))
                .or(() -> first(
                        "survivorship(_.*)?",
                        "nx",
                        "ax",
                        "(proportion|fraction)_(alive|living)(_.*)?",
                        "((number|no|n)_)?(alive|survivors|living)(_.*)?|(number|no|n)_surviving(_.*)?|number"));
    }

    /** The years lived within each age, or survivorship that was typed in capitals. */
    Optional<Column> capitalL() {
        return only(column -> symbol(column).matches("L[xX]"));
    }

    Optional<Column> mortality() {
        return first("qx", "((annual|yearly)_)?(mortality(_rate)?|death_rate)(_percent|_per_(1_?000|thousand))?");
    }

    Column fecundity() {
        if (table.find("fecundity").isEmpty()
                && Stream.of("mx", "bx")
                        .allMatch(symbol -> only(column ->
                                        column.name().replace("_", "").equals(symbol))
                                .isPresent())) {
            throw table.place()
                    .error(
                            "has both \"mx\" and \"bx\", and some books use the first for mortality; call the one that gives the daughters \"fecundity\", and remove or rename the other");
        }
        return first("fecundity")
                .or(() -> only(column ->
                        means(column, "[mb]x") && column.name().matches(".*(fecundity|fertility|daughters).*")))
                .or(
                        () -> first(
                                "daughters",
                                "mx",
                                "eggs",
                                "bx",
                                "((age_specific|average|mean)_)?((number|no)_(of_)?)?(fecundity|fertility|maternity|daughters|birth_rate|female_(offspring|young|births))(_.*)?"))
                .or(() -> only(column -> means(column, "fx") && column.name().matches(".*(fecundity|fertility).*")))
                .orElseThrow(
                        () -> table.place()
                                .error(
                                        "there is no column \"fecundity\", nor \"mx\" or \"bx\"; the header has "
                                                + Names.list(table.headings())
                                                + (first("fx").isEmpty()
                                                        ? ""
                                                        : ". Books use Fx for several things, so rename it if it is the daughters of one female of each age")));
    }

    private Optional<Column> first(String... patterns) {
        return Arrays.stream(patterns)
                .flatMap(pattern -> only(column -> means(column, pattern)).stream())
                .findFirst();
    }

    /** A symbol in a heading says more surely than its words what it is. */
    private static boolean means(Column column, String pattern) {
        String symbol = symbol(column);
        return (symbol.isEmpty() ? column.name() : symbol.toLowerCase(Locale.ROOT)).matches(pattern)
                && !DERIVED.matcher(column.name()).matches();
    }

    /** Empty if a heading has none, and several joined if it is their product. A definition after "=" does not count. */
    static String symbol(Column column) {
        String heading =
                Normalizer.normalize(column.heading(), Normalizer.Form.NFKC).replaceFirst("(?s)=.*", "");
        String symbol = SYMBOL.matcher(OF_AGE.matcher(heading).replaceAll("$1x"))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining());
        // Some books write mortality as mx.
        return DERIVED.matcher(column.name()).matches()
                ? ""
                : symbol.equalsIgnoreCase("mx") && column.name().matches(".*(mortality|death).*") ? "qx" : symbol;
    }

    /** Of several, one whose heading is the bare word or symbol is meant. */
    private Optional<Column> only(Predicate<Column> test) {
        List<Column> found = table.columns().stream().filter(test).toList();
        List<Column> bare =
                found.stream().filter(column -> !column.name().contains("_")).toList();
        if (found.size() > 1 && bare.size() != 1) {
            throw table.place()
                    .error("the columns "
                            + Names.list(found.stream().map(Column::heading).toList())
                            + " give the same thing; keep the one for females, and remove or rename the rest");
        }
        return (found.size() > 1 ? bare : found).stream().findFirst();
    }
}
