package org.jackpine.importing.vortex;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jspecify.annotations.Nullable;

/** What Vortex's variables mean in one scenario, and the parameters and named rates that its formulas have come to use. */
final class Vocabulary {
    private final Section scenario;
    private final Species species;
    private final List<Section> populations;
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final Map<String, Piece> variables = new HashMap<>();
    private final Map<String, String> rates = new LinkedHashMap<>();

    Vocabulary(Section project, Section scenario, Species species, List<Section> populations) {
        this.scenario = scenario;
        this.species = species;
        this.populations = populations;
        List<Section> globals = scenario.get("StateVariables")
                .get("GlobalStateVariables")
                .all("GSVar")
                .toList();
        for (int i = 0; i < globals.size(); i++) {
            global(project, globals.get(i), "GS" + (i + 1));
        }
        Stream.of("X", "W").forEach(sex -> variable(sex, null));
    }

    /** A sensitivity variable, or a global one that never changes, becomes a parameter. */
    private void global(Section project, Section variable, String number) {
        String label = variable.get("Label").label().toUpperCase(Locale.ROOT);
        String next = variable.get("TransState").formula().toUpperCase(Locale.ROOT);
        String start = project.get("SensitivityTests")
                .all("ST")
                .filter(test -> scenario.get("Settings").is("ST")
                        && List.of(test.get("Name").text(), test.get("Base").text())
                                .contains(scenario.get("Settings").get("Name").text()))
                .flatMap(test -> test.get("STvars").all("STvar"))
                .filter(it -> it.get("GSlabel").text().equalsIgnoreCase(number) && label.startsWith("SV"))
                .map(it -> it.get("baseVal").formula())
                .findFirst()
                .orElse(variable.get("InitState")
                        .formula()
                        .replaceFirst("(?i)^ST\\*.*\\(\\(ST=0\\)\\*([^()]+)\\)$", "$1"));
        if (Double.isFinite(Numbers.parse(start))
                && List.of(number, label, start, "").contains(next)) {
            String name = label.matches("SV\\d+")
                    ? label
                    : number + (label.equals(number) ? "" : "_" + Names.identifier(label.toLowerCase(Locale.ROOT)));
            parameters.put(name, Numbers.parse(start));
            variables.put(number, Piece.named(name));
            variables.put(label, Piece.named(name));
        }
    }

    /** Those that some text mentions. */
    Map<String, String> parameters(String text) {
        Map<String, String> used = new LinkedHashMap<>();
        parameters.forEach((name, value) -> {
            if (Pattern.compile("(?U)\\b" + Pattern.quote(name) + "\\b")
                    .matcher(text)
                    .find()) {
                used.put(name, Numbers.full(value));
            }
        });
        return used;
    }

    Map<String, String> rates() {
        return rates;
    }

    /** Names a formula, unless it is a number or has a name already. A name that is taken gets the suffix. */
    Piece name(String name, String suffix, Piece formula) {
        if (formula.isNumber()) {
            return formula;
        }
        String chosen = rates.entrySet().stream()
                .filter(rate ->
                        rate.getKey().startsWith(name) && rate.getValue().equals(formula.text()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(rates.containsKey(name) ? name + "_" + suffix : name);
        rates.put(chosen, formula.text());
        return Piece.named(chosen);
    }

    Piece animals(String name, Predicate<Species.Cohort> members) {
        return name(
                name,
                "",
                species.cohorts(0).stream()
                        .filter(members)
                        .map(cohort -> Piece.named("abundance_" + cohort.stage()))
                        .reduce(Piece.ZERO, (a, b) -> a.with("+", b)));
    }

    /** One formula for all populations, which picks among theirs where they differ. */
    Piece each(Function<Section, Piece> ofPopulation) {
        List<Piece> all = populations.stream().map(ofPopulation).toList();
        return all.stream().distinct().count() == 1
                ? all.get(0)
                : Piece.call(
                        "pick",
                        Stream.concat(Stream.of(Piece.named("population - 1")), all.stream())
                                .toArray(Piece[]::new));
    }

    /** An empty element is the default. */
    Piece read(Section source, double otherwise) {
        return read(source, otherwise, null);
    }

    Piece read(Section source, double otherwise, Species.@Nullable Cohort cohort) {
        if (source.formula().isEmpty()) {
            if (Double.isNaN(otherwise)) {
                throw source.place().error(source.name() + " is missing");
            }
            return Piece.of(otherwise);
        }
        Piece piece = VortexFormula.read(source, name -> variable(name, cohort));
        if (!piece.lacks().isEmpty()) {
            throw source.needs(piece.lacks() + ", in " + source.name());
        }
        return piece;
    }

    /** The value of a formula that uses at most the parameters; NaN for any other. */
    double atBase(Piece piece) {
        Formula formula = Formula.parse(piece.text(), scenario.place());
        return parameters.keySet().containsAll(formula.names()) ? formula.evaluate(parameters) : Double.NaN;
    }

    /** The value of a formula in the first year of a population of so many animals; NaN if it needs more to be known. */
    double atStart(Piece piece, int population, double animals, double capacity) {
        Map<String, Double> known = new HashMap<>(parameters);
        known.putAll(Map.of(
                "abundance",
                animals,
                "capacity",
                capacity,
                "year",
                1.0,
                "population",
                population + 1.0,
                "inbreeding",
                0.0,
                "gene_diversity",
                1.0));
        Formula formula = Formula.parse(piece.text(), scenario.place());
        return known.keySet().containsAll(formula.names()) ? formula.evaluate(known) : Double.NaN;
    }

    private Piece variable(String name, Species.@Nullable Cohort cohort) {
        Piece global = variables.get(name);
        return global != null
                ? global
                : switch (name) {
                    case "N" -> Piece.named("abundance");
                    case "K" -> Piece.named("capacity");
                    case "Y" -> Piece.named("year");
                    case "P" -> populations.size() == 1 ? Piece.ONE : Piece.named("population");
                    case "I" -> Piece.named("inbreeding");
                    case "G" -> Piece.of(100).times(Piece.named("gene_diversity"));
                    case "PI" -> Piece.of(Math.PI);
                    case "E" -> Piece.of(Math.E);
                    case "TRUE", "FALSE" -> Piece.of(name.equals("TRUE") ? 1 : 0);
                    case "F", "M" ->
                        animals(
                                name.equals("M") ? "adult_males" : "adult_females",
                                it -> it.male() == name.equals("M") && species.isAdult(it));
                    case "X", "W" ->
                        animals(name.equals("W") ? "all_males" : "all_females", it -> it.male() == name.equals("W"));
                    case "J", "U" ->
                        animals(
                                name.equals("J") ? "juveniles" : "subadults",
                                it -> !species.isAdult(it) && (it.age() <= 1) == name.equals("J"));
                    case "A", "S" ->
                        cohort == null
                                ? Piece.lacking("an animal's age or sex")
                                : Piece.of(name.equals("A") ? Math.max(0, cohort.age()) : cohort.male() ? 1 : 0);
                    default ->
                        Piece.lacking((name.matches(".*RAND|R") ? "the random term " : "the state variable ") + name);
                };
    }
}
