package org.jackpine.importing.vortex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Limits;
import org.jackpine.io.Numbers;

/** The keys of one imported scenario.
 *
 * @param started the starting numbers of a stored run, if there is one
 */
record ScenarioKeys(VortexScenario scenario, List<double[]> started) {
    private static final List<String> USUAL_STEPS =
            List.of("EV", "Breed", "Mortality", "Age", "Disperse", "Harvest", "Supplement", "Ktruncation", "Census");

    /** The function stores a patch table, and gives its file's name. */
    Map<String, Object> all(Function<List<List<Object>>, String> patchFile) {
        refuseWhatHasNoCounterpart();
        List<String> listed =
                scenario.root.get("ModelSteps").all("Step").map(Section::text).toList();
        List<String> steps = listed.isEmpty() ? USUAL_STEPS : listed;
        Vocabulary words = scenario.words;
        YearlyRates rates = new YearlyRates(scenario, steps.contains("EV"));
        StepOrder order = new StepOrder(scenario, rates, steps);
        Map<String, Object> seasons = order.seasons();
        Map<String, Object> keys = VortexScenario.map(
                "years",
                words.read(scenario.settings.get("nYears"), Double.NaN),
                "replicates",
                Piece.of(scenario.settings.get("nRuns").whole(1, Limits.REPLICATES)),
                "animals",
                scenario.countsOnly() ? "continuous" : "individuals",
                "stages",
                order.stages(),
                "parameters",
                Map.of(),
                "landscape",
                landscape(patchFile),
                "capacity",
                words.each(rates::capacity),
                "initial",
                initial(),
                "genetics",
                genetics(),
                "sexes",
                sexes(rates),
                "litters",
                rates.litters(),
                "risk",
                risk(),
                "drivers",
                scenario.drivers,
                "correlations",
                rates.correlations(),
                "catastrophes",
                rates.catastrophes(),
                "rates",
                words.rates(),
                "seasons",
                seasons);
        Section days = scenario.settings.get("YrDays");
        if (isNoYear(days)) {
            keys.put("step", Numbers.full(scenario.number(days)) + " days");
        }
        keys.put("parameters", words.parameters(keys.toString()));
        keys.values().removeIf(value -> value.equals(Map.of()) || value.equals(List.of()));
        return keys;
    }

    private boolean isNoYear(Section days) {
        return !days.text().isEmpty() && Math.abs(scenario.number(days) - 365) > 1;
    }

    private void refuseWhatHasNoCounterpart() {
        Section genes = scenario.root.get("GeneticManagement");
        genes.refuse("ImportStudbook", "a studbook");
        scenario.system.refuse("Hermaphroditic", "hermaphrodites");
        Stream.of("vMacroFile", "Rfile")
                .map(scenario.settings::get)
                .filter(file -> !file.text().isEmpty())
                .findFirst()
                .ifPresent(file -> {
                    throw file.needs("a macro or an R script");
                });
        if (scenario.number(scenario.system.get("DepOffspring")) > 0) {
            throw scenario.system.get("DepOffspring").needs("young that depend on their mothers");
        }
        for (Section population : scenario.populations) {
            Stream.of("BreedMaintainK", "AvoidInbr", "PairMKdynamic", "PairMKStatic")
                    .forEach(flag -> population.get("GeneticManagement").refuse(flag, "managed pairing"));
        }
        if (genes.is("ImportAlleleFreqsFile")) {
            scenario.remark(
                    genes,
                    "the file of allele frequencies is not read, so every founder has alleles of its own; give \"genetics\" a table of \"allele_frequencies\"");
        }
        if (scenario.number(genes.get("MutationLoci")) * scenario.number(genes.get("MutationRate")) > 0) {
            scenario.remark(genes, "mutation is left out");
        }
        if (scenario.option("GDinclude")) {
            scenario.remark(
                    scenario.settings,
                    "Vortex averaged gene diversity over extinct iterations too, and here they are left out");
        }
        if (scenario.option("ExcludeLastPop")) {
            scenario.remark(
                    scenario.settings,
                    "Vortex left the last population out of its totals, and here it counts; a group can follow the others");
        }
        Section days = scenario.settings.get("YrDays");
        if (isNoYear(days)) {
            scenario.remark(
                    days,
                    "a year here is a step of " + days.label()
                            + " days, so growth rates are per step and no IUCN category is given");
        }
        if (scenario.countsOnly()) {
            scenario.remark(
                    scenario.settings,
                    "a population-based scenario becomes continuous numbers, without Vortex's rounding by chance; a sex is gone when less than one animal of it is left");
        }
    }

    private Map<String, Object> landscape(Function<List<List<Object>>, String> patchFile) {
        List<Piece> levels = scenario.populations.stream()
                .map(population ->
                        scenario.words.read(population.get("CarryingCapacity").get("K"), Double.NaN))
                .toList();
        IntFunction<Double> usual = i -> Optional.of(scenario.words.atBase(levels.get(i)))
                .filter(value -> value >= 0)
                .orElse(1.0);
        return levels.size() == 1
                ? VortexScenario.map(
                        "capacity", Double.isNaN(scenario.words.atBase(levels.get(0))) ? Piece.ONE : levels.get(0))
                : VortexScenario.map(
                        "patches",
                        patchFile.apply(IntStream.range(0, levels.size())
                                .mapToObj(i -> List.<Object>of(scenario.ids.get(i), 1000 * i, 0, usual.apply(i), i + 1))
                                .toList()));
    }

    private Object initial() {
        Function<Section, Piece> total = population ->
                scenario.words.read(population.get("InitialPopulationSize").get("InitialN"), Double.NaN);
        Section kind = scenario.root.get("StableAgeDistribution");
        if (kind.text().matches("(?i)stable|")) {
            return stable().orElseGet(() -> scenario.words.each(total).text());
        }
        BiFunction<Section, Species.Cohort, Piece> listed = (population, cohort) -> scenario.words.read(
                population.get("InitialPopulationSize").get(cohort.prefix() + "sAge", "age", cohort.age()), 0);
        boolean shares = !kind.text().equalsIgnoreCase("Specified");
        if (shares) {
            scenario.remark(kind, "the starting ages are taken as proportions of InitialN");
        }
        Map<String, Object> numbers = new LinkedHashMap<>();
        scenario.species
                .cohorts(1)
                .forEach(cohort -> numbers.put(
                        cohort.stage(),
                        scenario.words
                                .each(population -> listed.apply(population, cohort)
                                        .times(
                                                !shares
                                                        ? Piece.ONE
                                                        : total.apply(population)
                                                                .with(
                                                                        "/",
                                                                        Piece.call(
                                                                                "max",
                                                                                Piece.of(1e-9),
                                                                                scenario.species.cohorts(1).stream()
                                                                                        .map(other -> listed.apply(
                                                                                                population, other))
                                                                                        .reduce(
                                                                                                Piece.ZERO,
                                                                                                (a, b) -> a.with(
                                                                                                        "+", b))))))
                                .text()));
        if (numbers.values().stream().allMatch("0"::equals)
                && !scenario.words.each(total).equals(Piece.ZERO)) {
            throw kind.needs("the starting animals by age, which the project does not list");
        }
        return numbers;
    }

    private Optional<Object> stable() {
        List<List<Piece>> all = IntStream.range(0, scenario.ids.size())
                .mapToObj(i -> new StableAges(scenario, scenario.populations.get(i))
                        .numbers(
                                started.size() == 2 * scenario.ids.size()
                                        ? started.subList(2 * i, 2 * i + 2)
                                        : List.of()))
                .toList();
        if (all.contains(List.<Piece>of())) {
            return Optional.empty();
        }
        List<Species.Cohort> cohorts = scenario.species.cohorts(1);
        Map<String, Object> numbers = new LinkedHashMap<>();
        cohorts.forEach(cohort -> numbers.put(
                cohort.stage(),
                scenario.words
                        .each(population -> all.get(scenario.populations.indexOf(population))
                                .get(cohorts.indexOf(cohort)))
                        .text()));
        return Optional.of(numbers);
    }

    private Map<String, Object> genetics() {
        Section description = scenario.root.get("SpeciesDescription");
        if (scenario.countsOnly()) {
            if (description.is("InbrDepr")) {
                scenario.remark(
                        description, "inbreeding has no effect in a population-based scenario, here as in Vortex");
            }
            return Map.of();
        }
        Map<String, Object> genetics = VortexScenario.map(
                "lethal_equivalents",
                description.is("InbrDepr") ? scenario.words.read(description.get("LethalEquiv"), 0) : Piece.ZERO,
                "lethal_share",
                scenario.words.read(description.get("PercentLethals"), 50).percent(),
                "loci",
                "1");
        Piece kinship = scenario.words.each(population ->
                scenario.words.read(population.get("GeneticManagement").get("SetKin"), 0));
        if (!kinship.equals(Piece.ZERO)) {
            genetics.putAll(VortexScenario.map("kinship", kinship, "kinship_between", kinship));
        }
        return genetics;
    }

    private Map<String, Object> sexes(YearlyRates rates) {
        Map<String, Object> females = new LinkedHashMap<>();
        Map<String, Object> males = new LinkedHashMap<>();
        scenario.species.cohorts(0).stream()
                .filter(scenario.species::breeds)
                .forEach(cohort -> (cohort.male() ? males : females)
                        .put(
                                cohort.stage(),
                                (!cohort.male()
                                                ? rates.breeding(cohort)
                                                : scenario.words.name(
                                                        "male_pool",
                                                        "at_" + cohort.age(),
                                                        scenario.words.each(population -> scenario.words
                                                                .read(
                                                                        population
                                                                                .get("Monopolization")
                                                                                .get("PercentMales"),
                                                                        100,
                                                                        cohort)
                                                                .percent())))
                                        .text()));
        boolean monogamy = scenario.system.is("Monogamy") || scenario.system.is("LTMonogamy");
        Map<String, Object> sexes = VortexScenario.map(
                "mating",
                monogamy ? "monogamy" : "polygyny",
                "for_life",
                Boolean.toString(scenario.system.is("LTMonogamy") || scenario.system.is("LTPolygamy")));
        List<Double> mates = scenario.populations.stream()
                .map(population ->
                        scenario.number(population.get("GeneticManagement").get("MaxNMates")))
                .distinct()
                .toList();
        if (!monogamy && mates.size() > 1) {
            throw scenario.system.needs("a limit on mates that differs between populations");
        }
        if (!monogamy && mates.get(0) >= 1) {
            sexes.put("mates", Piece.of(mates.get(0)).text());
        }
        sexes.putAll(VortexScenario.map("females", females, "males", males));
        return sexes;
    }

    private Map<String, Object> risk() {
        if (!scenario.settings.is("ExtDefFunc")) {
            return VortexScenario.map(
                    "extinct",
                    Stream.of(false, true)
                            .map(male -> "total("
                                    + scenario.words
                                            .animals(
                                                    male ? "all_males" : "all_females", cohort -> cohort.male() == male)
                                            .text()
                                    + ") < 1")
                            .collect(Collectors.joining(" or ")));
        }
        Section size = scenario.settings.get("ExtDefN");
        Piece least = scenario.words.read(size, 0);
        if (Double.isNaN(scenario.words.atBase(least))) {
            throw size.needs("extinction by a formula");
        }
        return VortexScenario.map(
                "threshold",
                scenario.countsOnly()
                        ? least
                        : Piece.call(
                                "max", Piece.ZERO, Piece.call("ceiling", least).with("-", Piece.ONE)));
    }
}
