package org.jackpine.analysis.methods;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.lifecycle.Litters;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.population.Action;

/**
 * What the engine does that no key states, where it bears on a study.
 *
 * @param scenarios the baseline first
 */
record EngineRules(List<Scenario> scenarios) {
    private Scenario baseline() {
        return scenarios.get(0);
    }

    String lifeCycle() {
        Scenario baseline = baseline();
        boolean hasLitters = baseline.keys().has(Litters.KEY);
        return (baseline.keys().has(Stages.KEY)
                        ? ""
                        : "The stages that this gives are "
                                + Names.list(baseline.stages().names().stream()
                                        .map(name -> "“" + name + "”")
                                        .toList()) + ". ")
                + "A rate runs from an animal’s stage before a step to a stage after it. Fecundity is the mean number of young, for each animal, that are alive at the end of the step. Survival is the chance of being alive then, and in the stage named."
                + (baseline.isContinuous()
                        ? ""
                        : " The fates of a stage’s animals are multinomial"
                                + (hasLitters ? "." : ", and their young are a Poisson number."));
    }

    String chance() {
        Scenario baseline = baseline();
        Predicate<Driver> picksMatrix = driver -> driver.distribution().chain().isPresent();
        Map<String, Boolean> sources = new LinkedHashMap<>();
        sources.put("the fates of single animals", !baseline.isContinuous());
        sources.put(
                "the choice of each year’s matrix", baseline.drivers().stream().anyMatch(picksMatrix));
        sources.put(
                "the drivers",
                baseline.drivers().stream().anyMatch(picksMatrix.negate().and(Driver::isRandom)));
        sources.put("catastrophes", !baseline.catastrophes().isEmpty());
        sources.put("uncertain parameters", !baseline.draws().parameters().isEmpty());
        sources.values().removeIf(isThere -> !isThere);
        return sources.isEmpty()
                ? "Nothing is left to chance, so every replicate is the same."
                : "Chance enters only through "
                        + String.join(", ", sources.keySet()).replaceFirst(", (?=[^,]*$)", " and ") + ".";
    }

    String densityBySeason() {
        return baseline().density().isEmpty()
                ? "No season has a ceiling or a curve, so any effect of crowding is in the rates’ own formulas."
                : "It acts only in the seasons for which it is told above.";
    }

    String dispersalBySeason() {
        return baseline().disperses()
                ? "Animals move only in the seasons for which that is told above."
                : "No animal disperses.";
    }

    Stream<String> measuresOfARun(double generationYears) {
        return Stream.of(redList(generationYears), scenarios.size() > 1 ? ratios() : "", units())
                .filter(text -> !text.isEmpty());
    }

    private String redList(double generationYears) {
        return !baseline().risk().step().isEmpty() || baseline().isDeterministic()
                ? ""
                : "Any Red List category is by the IUCN’s criterion E. It is Critically Endangered (CR) with a risk of at least 50% within 10 years or three generations, Endangered (EN) with 20% within 20 years or five generations, and Vulnerable (VU) with 10% within 100 years. The longer span is used, up to 100 years."
                        + (Double.isFinite(generationYears)
                                        && Double.isNaN(baseline().risk().generationYears())
                                ? " A generation is " + Numbers.brief(generationYears, 3)
                                        + " years, by the first scenario’s matrix of mean rates."
                                : "");
    }

    private String units() {
        return baseline().records().groups().isEmpty()
                ? ""
                : "Each horizon is judged as if the projection ended there, so a group that is still to be founded counts as fallen. The groups that remain are those that have not fallen, and are counted within each replicate. A place that starts empty is colonised at the first census at which it holds an animal.";
    }

    String risk() {
        boolean mayBeFounded = scenarios.stream()
                .anyMatch(scenario -> !scenario.records().groups().isEmpty()
                        || scenario.management().stream().anyMatch(action -> action.kind() != Action.Kind.HARVEST));
        return "The risk of extinction is the share of the replicates that count as extinct."
                + (baseline().isDeterministic() ? "" : " Its 95% interval shows the noise of the simulation alone.")
                + (mayBeFounded
                        ? " A population or a group that starts at or below its threshold is being founded, and its risk is that of never rising above it, or of falling back once any releases have ended."
                        : "")
                + (baseline().hasUncounted() && baseline().risk().threshold() == 0
                        ? " A population with no counted animals still lives while any stage that can lead to a counted one does."
                        : "");
    }

    private String ratios() {
        return "Each replicate of a scenario is paired with the baseline’s replicate of the same number"
                + (baseline().drivers().isEmpty() && baseline().catastrophes().isEmpty()
                        ? "."
                        : ", and has the same good and bad years.")
                + " The size ratio is the median, over those pairs, of the scenario’s total divided by the baseline’s. The growth ratio is the same for the yearly growth since the year "
                + baseline().assessment().referenceYear()
                + ". A pair in which both have no animals is left out, and one in which only the baseline has none counts as the largest. The growth ratio also leaves out a pair in which either has no animals in that year."
                + (baseline().assessment().isGiven()
                        ? " The baseline centile is the percentage of the baseline’s replicates at or below the scenario’s median, and the scenario centile is the reverse."
                        : "");
    }
}
