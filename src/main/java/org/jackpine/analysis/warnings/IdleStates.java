package org.jackpine.analysis.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.analysis.IucnCriterion;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.Setting;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Layer;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.population.Action;
import org.jackpine.scenario.population.Catastrophe;
import org.jackpine.scenario.population.Density;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.population.Variation;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.simulation.Preview;
import org.jackpine.simulation.model.Model;

/** Tells which of the states that make a key idle hold at one place in a model. In any doubt, the key is taken to have an effect. */
record IdleStates(Model model, Preview preview, Setting setting) {
    boolean holds(IdleWhen state) {
        Scenario scenario = model.scenario();
        return switch (state) {
            case ONE_PATCH -> hasPatches(1);
            case TWO_PATCHES -> hasPatches(2);
            case ONE_TARGET -> hasPatches(2) && dispersal().appliesInTotal();
            case NO_DISTANCES -> !measuresDistances(dispersal());
            case NO_DISPERSAL -> !scenario.disperses();
            case NOTHING_BETWEEN ->
                season().dispersal().isEmpty()
                        && season().management().stream()
                                        .map(Action::timing)
                                        .distinct()
                                        .count()
                                == 1;

            case NO_BIRTHS -> scenario.seasons().stream().noneMatch(IdleStates::hasBirths);
            case NO_LATER_BIRTHS ->
                scenario.seasons().stream()
                        .skip(catastrophe().recoveryYears() > 1 ? 0 : scenario.seasonOf(catastrophe()))
                        .noneMatch(IdleStates::hasBirths);
            case STRIKE_FORGOTTEN ->
                catastrophe().recoveryYears() == 1
                        && Numbers.parse(setting.value()) >= 1
                        && !mentions(catastrophe().sinceName());
            case HARMLESS ->
                !catastrophe().multipliesAny()
                        && !mentions(catastrophe().name())
                        && !mentions(catastrophe().sinceName());
            case ZERO_ENTRY -> isOfZeroEntry();
            case MATES_FOR_ALL ->
                !scenario.isIndividual()
                        && scenario.seasons().stream().map(Season::vitals).allMatch(IdleStates::lacksNoMates);
            case NO_INBREEDING_HARM ->
                scenario.genetics()
                        .filter(genes -> genes.lethalEquivalents().is(0))
                        .isPresent();
            case NO_MIXED_STAGE -> !preview.hasStageOfBothSexes();
            case PEDIGREE_NEEDED -> preview.ratesNeedPedigree();
            case NOTHING_DRAWN -> !driver().isRandom() && !scenario.drawsChangeStructure();
            case WHOLE_SERIES -> driver().yearsLacking(scenario.schedule()).isEmpty();
            case ONE_MATRIX -> season().vitals().choice().isEmpty();
            case NO_CURVE_OR_CEILING -> rule().type() == Density.Type.NONE;
            case EMPTY_RULE ->
                rule().type() == Density.Type.NONE && rule().allee().is(0);
            case FIXED_MAPS -> map().layers().stream().noneMatch(Layer::mayHaveYears);
            case FIXED_HABITAT ->
                holds(IdleWhen.FIXED_MAPS) && map().formulas().stream().noneMatch(formula -> formula.mentions("year"));
            case ALIGNED_ANYWAY ->
                map().align()
                        && (map().cellSize().isPresent()
                                || (grids().size() == 1 && !grids().get(0).isSeries()));
            case NOT_RESAMPLED ->
                !map().align() || (map().cellSize().isEmpty() && grids().indexOf(layer()) == 0 && !layer().isSeries());
            case ONE_STEP -> layer().keys().has(Layer.BAND);
            case LOW_THRESHOLD ->
                scenario.risk().threshold() <= IucnCriterion.MOST_TAKEN_AS_EXTINCT
                        && scenario.extinct().isEmpty();
            case NO_RED_LIST -> !scenario.risk().step().isEmpty();
        };
    }

    /** Another row of draws may give other patches. */
    private boolean hasPatches(int count) {
        Scenario scenario = model.scenario();
        return model.landscape().mostPatches() == count
                && !scenario.drawsChangeStructure()
                && scenario.options().listed().isEmpty();
    }

    private boolean mentions(String name) {
        return model.scenario().parameters().mentioned().contains(name);
    }

    /** The path ends in the entry, and the last matrix that it names is the one that it bears on. */
    private boolean isOfZeroEntry() {
        List<String> path = setting.path();
        String entry = path.get(path.size() - 1);
        if (!entry.contains("->")
                || (Numbers.parse(setting.value()) == 0 && setting.key().equals(Variation.SD))) {
            return false;
        }
        boolean ofSurvival = path.lastIndexOf("survival") > path.lastIndexOf("fecundity");
        Stages.Entry at = model.scenario().stages().entry(entry, setting.place().orElseThrow());
        return (path.get(0).equals(Catastrophe.KEY.name()) ? model.scenario().seasons().stream() : Stream.of(season()))
                .map(Season::vitals)
                .allMatch(vitals -> (ofSurvival ? vitals.survival() : vitals.fecundity())[at.to()][at.from()].is(0));
    }

    private static boolean hasBirths(Season season) {
        return season.vitals().fecundityVariation().isPresent()
                || Arrays.stream(season.vitals().fecundity())
                        .flatMap(Arrays::stream)
                        .anyMatch(rate -> !rate.is(0));
    }

    private static boolean lacksNoMates(VitalRates vitals) {
        return vitals.sexes().stream()
                .allMatch(sexes -> IntStream.range(0, vitals.fecundity().length)
                        .filter(from -> Arrays.stream(vitals.fecundity()).anyMatch(row -> !row[from].is(0)))
                        .allMatch(sexes::alwaysMates));
    }

    private static boolean measuresDistances(Dispersal dispersal) {
        return dispersal.leastCost().isPresent()
                || dispersal.survivalByDistance().isPresent()
                || (dispersal.shares() instanceof Dispersal.Kernel kernel && kernel.needsDistances());
    }

    private Season season() {
        return setting.path().get(0).equals(Season.KEY.name())
                ? named(
                        model.scenario().seasons().stream(),
                        season -> season.name().equals(setting.path().get(1)))
                : model.scenario().seasons().get(0);
    }

    private Dispersal dispersal() {
        return season().dispersal().orElseThrow();
    }

    /** In a list of rules, the path has each one's position from 1. */
    private Density rule() {
        String step = setting.path().get(setting.path().size() - 2);
        return season().vitals().density().get(step.matches("\\d+") ? Integer.parseInt(step) - 1 : 0);
    }

    private Catastrophe catastrophe() {
        return named(
                model.scenario().catastrophes().stream(),
                it -> it.name().equals(setting.path().get(1)));
    }

    private Driver driver() {
        return named(
                model.scenario().drivers().stream(),
                it -> it.name().equals(setting.path().get(1)));
    }

    private LandscapeDefinition.Mapped map() {
        return (LandscapeDefinition.Mapped) model.scenario().landscape();
    }

    private Layer layer() {
        return named(
                map().layers().stream(), it -> it.name().equals(setting.path().get(2)));
    }

    private List<Layer> grids() {
        return map().layers().stream().filter(Layer::mayBeGrid).toList();
    }

    private static <T> T named(Stream<T> all, Predicate<T> hasTheName) {
        return all.filter(hasTheName).findFirst().orElseThrow();
    }
}
