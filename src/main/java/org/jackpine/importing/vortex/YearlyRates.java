package org.jackpine.importing.vortex;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Names;

/** The formulas for breeding, survival and capacity, with their variation and their catastrophes. */
final class YearlyRates {
    private final VortexScenario scenario;
    private final Vocabulary words;
    private final Section description;
    private final boolean varies;
    private final Map<String, Object> catastrophes = new LinkedHashMap<>();
    private final List<double[]> broods;
    private final double[] litters;
    private Piece sparedBreeding = Piece.ONE;
    private Piece sparedSurvival = Piece.ONE;

    YearlyRates(VortexScenario scenario, boolean varies) {
        this.scenario = scenario;
        this.words = scenario.words;
        this.varies = varies;
        this.description = scenario.root.get("SpeciesDescription");
        this.broods = scenario.populations.stream()
                .map(population ->
                        BroodSizes.of(scenario.system, population.get("ReproductiveRates"), scenario::number))
                .toList();
        this.litters = broods.stream()
                .max(Comparator.comparingDouble(BroodSizes::mean))
                .filter(most -> BroodSizes.mean(most) > 0)
                .orElse(new double[] {0, 1});
        if (broods.stream().anyMatch(own -> !Arrays.equals(own, broods.get(0)))) {
            scenario.remark(
                    scenario.system,
                    "the populations' broods differ; all take the largest, and the share that breeds is lowered to keep each one's mean");
        }
        if (description.is("useBetaEV")) {
            scenario.remark(description, "rates vary with Vortex's mean and SD, but not as a beta");
        }
        long declared = description.get("Catastrophes").all("CatLabel").count();
        for (int i = 0;
                i
                        < Math.min(
                                declared,
                                scenario.populations
                                        .get(0)
                                        .get("Catastrophes")
                                        .all("Catastrophe")
                                        .count());
                i++) {
            catastrophe(i);
        }
    }

    private void catastrophe(int index) {
        Function<Section, Section> own = population -> population
                .get("Catastrophes")
                .all("Catastrophe")
                .skip(index)
                .findFirst()
                .orElse(population.get("Catastrophe"));
        Piece chance = words.each(population ->
                words.read(own.apply(population).get("Frequency"), 0).percent());
        if (chance.equals(Piece.ZERO)) {
            return;
        }
        Section first = own.apply(scenario.populations.get(0));
        List<Boolean> local = scenario.populations.stream()
                .map(population ->
                        own.apply(population).get("GlobalLocal").text().equalsIgnoreCase("Local"))
                .distinct()
                .toList();
        if (local.size() > 1) {
            scenario.remark(
                    first, "a catastrophe is global in some populations and local in others; it is taken as global");
        }
        String name = Names.identifier(
                "catastrophe " + (index + 1) + " " + first.get("Label").label());
        catastrophes.put(
                name,
                VortexScenario.map("probability", chance, "extent", local.contains(false) ? "regional" : "local"));
        Function<String, Piece> spared = element -> {
            Piece severity =
                    words.each(population -> words.read(own.apply(population).get(element), 1));
            return severity.equals(Piece.ONE) ? severity : Piece.call("if", Piece.named(name), severity, Piece.ONE);
        };
        sparedBreeding = sparedBreeding.times(spared.apply("SeverityRepro"));
        sparedSurvival = sparedSurvival.times(spared.apply("SeverityMort"));
    }

    Map<String, Object> catastrophes() {
        return catastrophes;
    }

    Map<String, Object> litters() {
        Map<String, Object> sizes = new LinkedHashMap<>();
        IntStream.range(0, litters.length)
                .filter(size -> litters[size] > 1e-9)
                .forEach(size -> sizes.put(
                        Integer.toString(size), Piece.of(litters[size]).text()));
        return sizes;
    }

    private Piece varied(Piece mean, Piece sd, String driver) {
        return varies && !sd.equals(Piece.ZERO)
                ? Piece.call("varied_chance", mean, sd, score(driver))
                : mean.isNumber() ? mean : Piece.call("max", Piece.ZERO, Piece.call("min", Piece.ONE, mean));
    }

    private Piece score(String name) {
        Map<String, Object> driver = VortexScenario.map("normal", List.of("0", "1"));
        double together = scenario.populations.size() == 1 ? 1 : scenario.number(description.get("EVcorrelation"));
        if (together < 1) {
            driver.put(
                    "across",
                    together <= 0
                            ? "independent"
                            : VortexScenario.map("distance", "1000000000 km", "peak", Piece.of(together)));
        }
        scenario.drivers.putIfAbsent(name, driver);
        return Piece.named(name);
    }

    /** In Vortex a good year for breeding and survival is a poor one for capacity. */
    List<List<String>> correlations() {
        double link = description.get("EVldcorrelation").text().isEmpty()
                ? (description.is("EVconcordance") ? 1 : 0)
                : scenario.number(description.get("EVldcorrelation"));
        return Stream.of(
                        List.of(
                                "breeding_score",
                                "survival_score",
                                Piece.of(link).text()),
                        List.of(
                                "breeding_score",
                                "capacity_score",
                                Piece.of(-link).text()),
                        List.of(
                                "survival_score",
                                "capacity_score",
                                Piece.of(-link * link).text()))
                .filter(pair -> link != 0 && scenario.drivers.keySet().containsAll(pair.subList(0, 2)))
                .toList();
    }

    Piece breeding(Species.Cohort cohort) {
        Piece share = words.each(population -> {
            Section rates = population.get("ReproductiveRates");
            return varied(
                            words.read(rates.get("PercentBreed"), Double.NaN, cohort)
                                    .percent(),
                            words.read(rates.get("EVBreed"), 0, cohort).percent(),
                            "breeding_score")
                    .times(Piece.of(BroodSizes.mean(broods.get(scenario.populations.indexOf(population)))
                            / BroodSizes.mean(litters)));
        });
        return words.name(
                "share_breeding",
                "at_" + cohort.age(),
                capped(share, words.name("spared_breeding", "", sparedBreeding)));
    }

    Piece survival(Species.Cohort cohort) {
        int age = scenario.species.ageClass(cohort);
        Piece share = words.each(population -> {
            Section rates = population.get("MortalityRates");
            return varied(
                    Piece.ONE.with(
                            "-",
                            words.read(rates.get(cohort.prefix() + "Mort", "age", age), Double.NaN, cohort)
                                    .percent()),
                    words.read(rates.get("EV" + cohort.prefix() + "Mort", "age", age), 0, cohort)
                            .percent(),
                    "survival_score");
        });
        return words.name(
                cohort.sex() + "_survival_"
                        + (age == scenario.species.adultAge(cohort.male()) ? "adult" : age + "_to_" + (age + 1)),
                "at_" + cohort.age(),
                capped(share, words.name("spared_survival", "", sparedSurvival)));
    }

    private static Piece capped(Piece share, Piece spared) {
        return spared.equals(Piece.ONE) ? share : Piece.call("min", Piece.ONE, share.times(spared));
    }

    Piece capacity(Section population) {
        Section room = population.get("CarryingCapacity");
        room.refuse("AllowK", "a condition for passing the capacity");
        if (room.is("Kcriteria") && !room.get("Ktest").formula().equalsIgnoreCase("N")) {
            throw room.needs("a capacity that is not of all animals");
        }
        Piece level = words.read(room.get("K"), Double.NaN);
        if (room.is("Ktrend")) {
            level = level.times(Piece.ONE.with(
                    "+",
                    words.read(room.get("Kchange"), 0)
                            .percent()
                            .times(Piece.call(
                                    "min", Piece.named("max(0, year - 1)"), words.read(room.get("Kyears"), 0)))));
        }
        Piece sd = words.read(room.get("EVK"), 0);
        return varies && !sd.equals(Piece.ZERO) ? level.with("+", sd.times(score("capacity_score"))) : level;
    }
}
