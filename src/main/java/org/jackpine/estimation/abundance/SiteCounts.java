package org.jackpine.estimation.abundance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.design.FieldData;
import org.jackpine.estimation.design.FixedParameter;
import org.jackpine.estimation.design.KnownVariables;
import org.jackpine.estimation.design.ModelOnData;
import org.jackpine.estimation.design.ModelText;
import org.jackpine.estimation.design.Predictor;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.table.Column;
import org.jackpine.io.table.Table;

/** Repeated counts at sites over years, for the open N-mixture model (Dail and Madsen 2011). */
public final class SiteCounts implements FieldData {
    /** The positions of the predictors. */
    static final int INITIAL = 0;

    static final int RECRUITMENT = 1;
    static final int SURVIVAL = 2;
    static final int DETECTION = 3;
    static final int ZEROS = 4;
    private static final int MOST_YEARS = 500;
    private static final int LARGE_COUNT = 25;

    /** A kind of visit: its bin and its rows of detection and zero inflation. */
    record Visit(CountRange bin, int detection, int zeros) {}

    /** One site. By year: its rows of recruitment and survival into that year, and its pattern of visits. */
    record Site(int initial, int[] recruitment, int[] survival, int[] patterns) {}

    /** A model's view of the data. A pattern lists a site's visits in a year; sites and years share them. */
    public record Layout(
            List<Predictor> predictors, List<Site> sites, List<Visit> visits, List<List<Integer>> patterns) {
        boolean isBinomial() {
            return predictors.get(DETECTION).link() == Link.LOGIT;
        }

        Stream<Integer> visitsOf(Site site) {
            return Arrays.stream(site.patterns).mapToObj(patterns::get).flatMap(List::stream);
        }

        /** Whether a site's counts are exact, and so high that its abundance can be taken as continuous. */
        boolean isLarge(Site site) {
            List<CountRange> bins =
                    visitsOf(site).map(visit -> visits.get(visit).bin).toList();
            return bins.stream().allMatch(bin -> bin.low() == bin.high())
                    && bins.stream()
                                    .mapToInt(CountRange::low)
                                    .filter(count -> count > 0)
                                    .average()
                                    .orElse(0)
                            >= LARGE_COUNT;
        }

        /** The highest count at a site whose abundances are summed out. */
        int highestSummed() {
            return sites.stream()
                    .filter(site -> !isLarge(site))
                    .flatMap(this::visitsOf)
                    .mapToInt(visit -> visits.get(visit).bin.low())
                    .max()
                    .orElse(0);
        }
    }

    private final FieldTable records;
    private final OptionalDouble survival;
    private final int firstYear;
    private final int years;
    private final Map<Integer, CountRange> bins = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Map<String, Integer>>> sites = new TreeMap<>(Names.NATURAL);
    private final Variable habitat;

    public SiteCounts(FieldTable records, OptionalDouble survival) {
        this.records = records;
        this.survival = survival;
        Table table = records.table();
        int[] labels = table.column("year").repeatingYears();
        this.firstYear = Arrays.stream(labels).min().orElseThrow();
        this.years = Arrays.stream(labels).max().orElseThrow() - firstYear + 1;
        if (years < 2 || years > MOST_YEARS) {
            throw table.place()
                    .error("spans " + years + " year(s); the open model needs from 2 to the limit of " + MOST_YEARS);
        }
        Column count = table.column("count");
        Column site = table.column("site");
        Column visit = table.column("visit");
        for (int row = 0; row < labels.length; row++) {
            if (site.text(row).isEmpty()) {
                throw site.error(row, "is empty; every row needs its site");
            }
            if (!count.isMissing(row)) {
                bins.put(row, CountRange.read(count, row));
            }
            Integer earlier = sites.computeIfAbsent(site.text(row), key -> new TreeMap<>())
                    .computeIfAbsent(labels[row], key -> new TreeMap<>(Names.NATURAL))
                    .put(visit.text(row), row);
            if (earlier != null) {
                throw table.place(row)
                        .error("this site, year and visit are given twice (also on line "
                                + table.place(earlier).line() + "); keep one row for them");
            }
        }
        if (bins.isEmpty()) {
            throw table.place().error("has no counts");
        }
        this.habitat = table.find("habitat")
                .map(SiteCounts::asFactor)
                .orElseGet(() -> new Variable("habitat", List.of("all"), use -> 0));
        for (var visits : sites.values()) {
            int[] rows = visits.values().stream()
                    .flatMap(year -> year.values().stream())
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int row : rows) {
                if (habitat.value().applyAsDouble(ParameterUse.of(row, 0))
                        != habitat.value().applyAsDouble(ParameterUse.of(rows[0], 0))) {
                    throw table.place(row)
                            .error("this site has another habitat on line "
                                    + table.place(rows[0]).line() + "; a site keeps one habitat");
                }
            }
        }
    }

    private static Variable asFactor(Column column) {
        List<String> levels = Variable.levelsOf(column);
        return new Variable(
                "habitat",
                levels,
                use -> IntStream.range(0, levels.size())
                        .filter(i -> levels.get(i).equalsIgnoreCase(column.text(use.row())))
                        .findFirst()
                        .orElseThrow(() -> column.error(use.row(), "has no value; every row needs its habitat")));
    }

    int firstYear() {
        return firstYear;
    }

    int years() {
        return years;
    }

    Variable habitat() {
        return habitat;
    }

    /** The highest count that is known to have been reached. */
    int highestCount() {
        return bins.values().stream().mapToInt(CountRange::low).max().orElseThrow();
    }

    double meanCount() {
        return bins.values().stream()
                .mapToInt(CountRange::low)
                .filter(count -> count > 0)
                .average()
                .orElse(1);
    }

    @Override
    public int[] counts() {
        return IntStream.generate(() -> 1).limit(records.table().size()).toArray();
    }

    @Override
    public ModelOnData problem(ModelText model) {
        return problem(layout(model), 2);
    }

    public ModelOnData problem(Layout layout, int bound) {
        return new ModelOnData(layout.predictors, new OpenMixture(layout, bound), bins.size());
    }

    /** A year without rows takes its covariates from the site's last year before it, or else its first. */
    public Layout layout(ModelText written) {
        if (survival.isPresent() && written.mentions("survival")) {
            throw new InputException(
                    "--survival fixes survival, so the model " + Names.quote(written.name()) + " cannot also name it");
        }
        ModelText model = written.with(survival.stream()
                .mapToObj(value -> new FixedParameter("survival", List.of(), value, "--survival " + value))
                .toList());
        boolean binomial = records.reading().detection().equals(Optional.of(FitOptions.Detection.BINOMIAL));
        if (binomial && !written.mentions("zero_inflation")) {
            model = model.with(List.of(new FixedParameter("zero_inflation", List.of(), 0, "zero_inflation = 0")));
        }
        KnownVariables vocabulary = new KnownVariables(records).withTime(firstYear, firstYear + years - 1, 0);
        List<Predictor> predictors = List.of(
                new Predictor("initial", Link.LOG, model, records, vocabulary),
                new Predictor("recruitment", Link.LOG, model, records, vocabulary, habitat, vocabulary.builtIn("time")),
                new Predictor("survival", Link.LOGIT, model, records, vocabulary),
                new Predictor("detection", binomial ? Link.LOGIT : Link.LOG, model, records, vocabulary),
                new Predictor("zero_inflation", Link.LOGIT, model, records, vocabulary));
        Map<Visit, Integer> visits = new LinkedHashMap<>();
        Map<List<Integer>, Integer> patterns = new LinkedHashMap<>();
        List<Site> laidOut = sites.values().stream()
                .map(byYear -> {
                    IntFunction<ParameterUse> in = year -> ParameterUse.of(
                            Objects.requireNonNullElse(byYear.floorEntry(year), byYear.firstEntry())
                                    .getValue()
                                    .values()
                                    .iterator()
                                    .next(),
                            year);
                    IntFunction<int[]> rows = which -> IntStream.range(0, years)
                            .map(year -> year == 0 ? -1 : predictors.get(which).row(in.apply(firstYear + year)))
                            .toArray();
                    return new Site(
                            predictors.get(INITIAL).row(in.apply(firstYear)),
                            rows.apply(RECRUITMENT),
                            rows.apply(SURVIVAL),
                            IntStream.range(firstYear, firstYear + years)
                                    .map(year -> patterns.computeIfAbsent(
                                            byYear.getOrDefault(year, Map.of()).values().stream()
                                                    .filter(bins::containsKey)
                                                    .map(row -> visits.computeIfAbsent(
                                                            new Visit(
                                                                    Objects.requireNonNull(bins.get(row)),
                                                                    predictors
                                                                            .get(DETECTION)
                                                                            .row(ParameterUse.of(row, year)),
                                                                    predictors
                                                                            .get(ZEROS)
                                                                            .row(ParameterUse.of(row, year))),
                                                            key -> visits.size()))
                                                    .sorted()
                                                    .toList(),
                                            key -> patterns.size()))
                                    .toArray());
                })
                .toList();
        return new Layout(predictors, laidOut, List.copyOf(visits.keySet()), List.copyOf(patterns.keySet()));
    }
}
