package org.jackpine.scenario;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.environment.Carried;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Lookup;
import org.jackpine.scenario.genetics.Genetics;
import org.jackpine.scenario.genetics.Individuals;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.population.Records;
import org.jackpine.scenario.population.Risk;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.settings.Assessment;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Options;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;

/**
 * One scenario, with the file's defaults and its own overrides merged and every number worked out.
 *
 * @param anchors the landscapes whose patch ids this one keeps
 * @param extinct a condition on the whole population under which it counts as extinct, beside the threshold
 * @param accepted the warnings that the file means to earn
 * @param counted which stages are in the totals
 * @param capacity each year's capacity, where it differs from the landscape's
 * @param seasons the steps of a year, from the one after the census
 * @param neighbourhoods the metres over which each of these functions sums
 * @param declared every name that the file defines, with its place
 * @param keys every key at the top of the file, for a step that has no component of its own here
 */
public record Scenario(
        String name,
        Caption caption,
        Place place,
        Schedule schedule,
        Parameters parameters,
        Draws draws,
        LandscapeDefinition landscape,
        List<LandscapeInputs> anchors,
        Optional<RemovedPatch> removed,
        Stages stages,
        boolean[] counted,
        List<Lookup> lookups,
        List<Driver> drivers,
        List<Correlation> correlations,
        List<Catastrophe> catastrophes,
        Optional<Formula> capacity,
        Animals animals,
        Individuals individuals,
        Options options,
        List<Season> seasons,
        List<Carried> variables,
        Map<String, Double> neighbourhoods,
        Records records,
        Initial initial,
        Risk risk,
        Optional<Formula> extinct,
        List<Caution> accepted,
        Map<String, Place> declared,
        KeyValues keys,
        Definition definition) {

    /** The same under further changes. Any number may be a formula of the parameters, so all are worked out afresh. */
    public Scenario with(Changes changes) {
        return new ScenarioReader(definition.with(changes)).scenario(name, caption, anchors);
    }

    /** The same with other values of some parameters. */
    public Scenario setting(Map<String, Double> values) {
        return with(Changes.setting(values));
    }

    /** The parameters to which the plan itself gives a value, and where. */
    public Map<String, Place> ownParameters() {
        Map<String, Place> places = new LinkedHashMap<>();
        Parameters.KEY
                .entriesUnder(definition.plan())
                .forEach((parameter, value) -> places.put(parameter, value.place()));
        return places;
    }

    /** Whether an individual's age limits its life or enters its rates. */
    public boolean dependsOnAge() {
        return individuals().greatestAge() < Integer.MAX_VALUE
                || vitalFormulas().stream()
                        .anyMatch(formula -> formula.mentions("animal_age")
                                || (formula.mentions("age") && !declared().containsKey("age")));
    }

    public Assessment assessment() {
        return keys.get(Assessment.KEY);
    }

    public boolean isContinuous() {
        return animals == Animals.CONTINUOUS;
    }

    public boolean isIndividual() {
        return animals == Animals.INDIVIDUALS;
    }

    /** Empty unless genes are followed. */
    public Optional<Genetics> genetics() {
        return individuals.genetics().filter(genes -> isIndividual());
    }

    /** Whether nothing at all is left to chance. */
    public boolean isDeterministic() {
        return isContinuous()
                && catastrophes.isEmpty()
                && draws.parameters().isEmpty()
                && drivers.stream().noneMatch(Driver::isRandom);
    }

    /** Whether some rule holds the animals to the patches' own capacity. */
    public boolean isRegulated() {
        return density().stream()
                .anyMatch(rule ->
                        rule.type() != Density.Type.NONE && rule.capacity().isEmpty() && rule.withinMetres() == 0);
    }

    /** The named formulas of each patch. */
    public Map<String, Formula> rates() {
        return seasons.get(0).vitals().rates();
    }

    /** The rules of all the seasons, and likewise below. */
    public List<Density> density() {
        return seasons.stream()
                .flatMap(season -> season.vitals().density().stream())
                .toList();
    }

    public List<Action> management() {
        return seasons.stream().flatMap(season -> season.management().stream()).toList();
    }

    public List<Formula> vitalFormulas() {
        return Stream.concat(
                        rates().values().stream(),
                        seasons.stream()
                                .map(Season::vitals)
                                .flatMap(vitals -> Stream.of(vitals.fecundity(), vitals.survival()))
                                .flatMap(Arrays::stream)
                                .flatMap(Arrays::stream))
                .toList();
    }

    public boolean disperses() {
        return seasons.stream().anyMatch(season -> season.dispersal().isPresent());
    }

    /** Whether the animals move in more than one season. */
    public boolean migrates() {
        return seasons.stream().filter(season -> season.dispersal().isPresent()).count() > 1;
    }

    /** The first season in which animals disperse, or 0. */
    public int firstDispersal() {
        return seasons.stream()
                .filter(season -> season.dispersal().isPresent())
                .mapToInt(Season::index)
                .findFirst()
                .orElse(0);
    }

    /** Whether the animals on each link are recorded in a season. */
    public boolean followsJourneys(int season) {
        return seasons.get(season)
                .dispersal()
                .filter(dispersal -> records.flows() || dispersal.hasJourneys())
                .isPresent();
    }

    public int seasonOf(Catastrophe catastrophe) {
        return catastrophe
                .keys()
                .find(Catastrophe.SEASON)
                .map(name ->
                        Season.indexOf(name, seasons.stream().map(Season::name).toList()))
                .orElse(0);
    }

    /** Whether all the replicates of a run share some random draws, which makes runs the independent units. */
    public boolean sharesDrawsWithinRuns() {
        return drivers.stream().anyMatch(driver -> driver.per() == Driver.Per.RUN && driver.isRandom());
    }

    /** Whether a drawn parameter reaches the landscape or a plain number, so that each row of draws is a model of its own. */
    public boolean drawsChangeStructure() {
        return Stream.concat(parameters.inNumbers().stream(), parameters.behind(landscape.formulas()).stream())
                .anyMatch(draws.parameters()::containsKey);
    }

    /** Whether some stage is left out of the totals. */
    public boolean hasUncounted() {
        return IntStream.range(0, counted.length).anyMatch(stage -> !counted[stage]);
    }

    /** Whether a rate's own formula looks at a catastrophe, which the mean matrix leaves out. */
    public boolean ratesUseCatastrophes() {
        return vitalFormulas().stream()
                .anyMatch(formula -> catastrophes.stream()
                        .anyMatch(it -> formula.mentions(it.name()) || formula.mentions(it.sinceName())));
    }

    /** Whether a parameter differs among the replicates, because it is drawn or is a formula of one that is. */
    public boolean isUncertain(String parameter) {
        return Parameters.behind(List.of(parameter), parameters().formulas()).stream()
                .anyMatch(draws().parameters()::containsKey);
    }
}
