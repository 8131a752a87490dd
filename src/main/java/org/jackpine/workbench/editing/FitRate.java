package org.jackpine.workbench.editing;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.TextFile;
import org.jackpine.io.output.Provenance;
import org.jackpine.io.table.Table;
import org.jackpine.report.Results;
import org.jackpine.scenario.edit.Draft;

/**
 * A rate of a fit that has draws.
 *
 * @param fit the name of the fit's folder
 * @param name by which formulas know it, once the fit is in the model
 * @param needsPeriods whether it is a chance over some other time than a year, so that it must be raised to a power
 */
public record FitRate(
        String fit,
        String column,
        String name,
        String parameter,
        String group,
        double estimate,
        double low,
        double high,
        String unit,
        boolean needsPeriods) {
    private static final String COLUMN = "draws_column";

    /**
     * What a fit has for a model.
     *
     * @param rivals for each rate's column, the rates of other fits that the model uses, and whose place it could take
     * @param isUsed whether the model already uses some rate of this fit
     */
    public record Offer(List<FitRate> rates, Map<String, List<FitRate>> rivals, boolean isUsed) {}

    public static Offer offer(Path folder, OpenModel model, Journal journal) throws IOException {
        List<FitRate> rates = in(folder, journal);
        Set<String> names = rates.isEmpty() ? Set.of() : columnsUsed(model.draft());
        List<FitRate> used = names.isEmpty() ? List.of() : ofSameMethod(folder, names, journal);
        Map<String, List<FitRate>> rivals = new LinkedHashMap<>();
        rates.forEach(rate ->
                rivals.put(rate.column, used.stream().filter(rate::isLike).toList()));
        return new Offer(rates, rivals, rates.stream().anyMatch(rate -> names.contains(rate.name)));
    }

    /** A daily survival cannot stand in a formula that was written for a yearly one. */
    private boolean isLike(FitRate other) {
        return parameter.equals(other.parameter) && (!parameter.equals("survival") || unit.equals(other.unit));
    }

    /** None while the model's text cannot be read. */
    private static Set<String> columnsUsed(Draft draft) {
        try {
            return draft.columnsUsed(draft.level(""));
        } catch (InputException unreadable) {
            return Set.of();
        }
    }

    /** Only a fit of the same kind of data can correct another, since an interval of telemetry is seldom one of a banding study. */
    private static List<FitRate> ofSameMethod(Path folder, Set<String> used, Journal journal) throws IOException {
        Optional<String> method = method(folder, journal);
        try (Stream<Path> results = Files.list(folder.resolveSibling(""))) {
            return results.filter(other -> !stemOf(other).equals(stemOf(folder)))
                    .filter(other -> used.stream().anyMatch(name -> name.startsWith(stemOf(other) + "_")))
                    .filter(other -> method.isPresent() && method.equals(method(other, journal)))
                    .sorted()
                    .flatMap(other -> in(other, journal).stream())
                    .filter(rate -> used.contains(rate.name))
                    .toList();
        }
    }

    /** The word after "fit" in the recorded command. */
    private static Optional<String> method(Path folder, Journal journal) {
        try {
            String record = TextFile.read(folder.resolve(Results.Kind.FIT.recordName()), journal);
            return Optional.ofNullable(new Gson().fromJson(record, Provenance.class))
                    .map(Provenance::command)
                    .flatMap(words -> words.stream().skip(2).findFirst());
        } catch (InputException | JsonParseException missingOrNotOurs) {
            return Optional.empty();
        }
    }

    /** None if the results are not those of a fit. */
    private static List<FitRate> in(Path folder, Journal journal) {
        if (!Files.isRegularFile(folder.resolve("rates.csv"))) {
            return List.of();
        }
        Table table = Table.read(folder.resolve("rates.csv"), journal);
        BiFunction<String, Integer, String> cell =
                (name, row) -> table.find(name).map(column -> column.text(row)).orElse("");
        return IntStream.range(0, table.size())
                .filter(row -> !cell.apply(COLUMN, row).isEmpty())
                .mapToObj(row -> new FitRate(
                        String.valueOf(folder.getFileName()),
                        cell.apply(COLUMN, row),
                        stemOf(folder) + "_" + cell.apply(COLUMN, row),
                        cell.apply("parameter", row),
                        cell.apply("group", row),
                        Numbers.parse(cell.apply("estimate", row)),
                        Numbers.parse(cell.apply("low", row)),
                        Numbers.parse(cell.apply("high", row)),
                        cell.apply("unit", row),
                        cell.apply("parameter", row).equals("survival")
                                && !cell.apply("unit", row).equals("yearly")))
                .toList();
    }

    /** What the names of a fit's rates begin with. */
    static String stemOf(Path folder) {
        return Names.identifier(String.valueOf(folder.getFileName())).replaceFirst("^(?=\\P{L})", "fit_");
    }
}
