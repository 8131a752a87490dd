package org.jackpine.analysis.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.io.Numbers;
import org.jackpine.landscape.corridors.Passage;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.population.Dispersal;
import org.jackpine.scenario.population.Initial;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.settings.Caution;
import org.jackpine.simulation.DispersalOverflow;
import org.jackpine.simulation.model.Model;

/**
 * Warns of dispersal that is valid and often not meant.
 *
 * @param capacity of each patch at the start
 */
record DispersalWarnings(Model model, double[] capacity, Warnings warnings) {
    private static final double FAR_MORE = 2;

    /** Dispersers without room deserve a warning above these shares of the dispersers and of all the animals. */
    private static final double MANY_DISPERSERS = 0.2;

    private static final double MANY_ANIMALS = 0.005;

    void find() {
        Scenario scenario = model.scenario();
        if (scenario.migrates()
                && scenario.initial() instanceof Initial.Total start
                && start.total().toString().equals("capacity")) {
            warnings.add(
                    Caution.MIGRANTS,
                    "these animals migrate, and the start fills every patch, both summer and winter grounds; give \"initial\" for where they are at the census");
        }
        if (scenario.migrates() && !scenario.records().groups().isEmpty()) {
            warnings.add(
                    Caution.MIGRANTS,
                    "groups are counted at the census, so one whose animals are then away looks lost; \"census\" chooses the season");
        }
        if (!scenario.disperses()) {
            withoutDispersal(scenario);
        }
        for (Season season : model.scenario().seasons()) {
            season.dispersal().ifPresent(dispersal -> {
                perPair(dispersal, season.index());
                room(dispersal, season.index());
                reach(dispersal, season.index());
                paths(dispersal, season.index());
            });
        }
    }

    /** These two keys may still do something else, so neither is simply idle. */
    private void withoutDispersal(Scenario scenario) {
        if (scenario.records().flows()) {
            warnings.add(
                    Caution.IDLE_KEY, "\"record\" asks for the flows, and there are none, since no animal disperses");
        }
        if (scenario.landscape() instanceof LandscapeDefinition.Mapped map) {
            map.resistance()
                    .ifPresent(
                            formula -> warnings.add(
                                    Caution.IDLE_KEY,
                                    formula.place()
                                            .say(
                                                    "\"resistance\" holds back no animal, since none disperses; it can only keep habitat on either side of a gap from being one patch")));
        }
    }

    /** The share of all animals that leave their patch in a season, with the patches at capacity. */
    double dispersing(int season) {
        double[] shares = model.dispersing(season, 0);
        return IntStream.range(0, shares.length)
                        .mapToDouble(patch -> shares[patch] * capacity[patch])
                        .sum()
                / StatUtils.sum(capacity);
    }

    private void perPair(Dispersal dispersal, int season) {
        if (dispersal.shares() instanceof Dispersal.Kernel kernel
                && kernel.applies() == Dispersal.Applies.PER_PAIR
                && dispersing(season) > FAR_MORE * kernel.rate()) {
            warnings.add(
                    Caution.PER_PAIR,
                    dispersal
                            .place()
                            .say(
                                    "dispersal applies per pair of patches, so a rate of "
                                            + Numbers.percent(kernel.rate()) + " moves "
                                            + Numbers.fixed(100 * dispersing(season), 0)
                                            + "% of the animals each year; if the rate is the share that leaves in all, use \"applies: total\""));
        }
    }

    /** Migrants leave whole patches empty, so this is asked only of a year's one dispersal. */
    private void room(Dispersal dispersal, int season) {
        if (!model.scenario().isRegulated() || model.scenario().migrates()) {
            return;
        }
        DispersalOverflow overflow = DispersalOverflow.of(model, season);
        if (overflow.ofDispersers() >= MANY_DISPERSERS && overflow.ofAll() >= MANY_ANIMALS) {
            warnings.add(
                    Caution.NO_ROOM,
                    dispersal
                            .place()
                            .say("once the patches are full, about "
                                    + Numbers.fixed(5 * Math.rint(20 * overflow.ofDispersers()), 0)
                                    + "% of the dispersers land in patches with no room for them and are lost, so more habitat can look harmful; leave tiny patches out with \"smallest\" in the landscape, "
                                    + (dispersal.appliesInTotal()
                                            ? "send dispersers to large patches with \"attraction: capacity\", "
                                            : "")
                                    + "or keep them from full ones with \"arrival: abundance < capacity\""));
        }
    }

    /** Least-cost paths have a warning of their own. */
    private void reach(Dispersal dispersal, int season) {
        if (dispersal.shares() instanceof Dispersal.Kernel kernel
                && dispersal.leastCost().isEmpty()
                && Double.isFinite(kernel.limitMetres())
                && kernel.rate() > 0
                && model.landscape().mostPatches() > 1
                && model.routes(season).byStep().stream()
                        .distinct()
                        .flatMapToDouble(routes -> Arrays.stream(routes.shares()))
                        .allMatch(share -> share == 0)) {
            warnings.add(
                    Caution.ISOLATED,
                    dispersal
                            .place()
                            .say("no two patches lie within the \"limit\" of each other, so no animal disperses"));
        }
    }

    private void paths(Dispersal dispersal, int season) {
        if (!(model.scenario().landscape() instanceof LandscapeDefinition.Mapped definition)) {
            return;
        }
        if (dispersal.leastCost().isEmpty()) {
            if (!definition.terrainFormulas().isEmpty()) {
                warnings.add(
                        Caution.STRAIGHT_LINES,
                        dispersal
                                .place()
                                .say(
                                        "the landscape has \""
                                                + (definition.resistance().isPresent() ? "resistance" : "mortality")
                                                + "\", and these dispersers pass over it untouched; add \"between: least-cost\""));
            }
            return;
        }
        Dispersal.Kernel kernel = dispersal.leastCost().get();
        if (definition.resistance().isPresent()
                && definition.mortality().isEmpty()
                && dispersal.survivalByDistance().isEmpty()
                && Double.isInfinite(kernel.limitMetres())
                && (dispersal.appliesInTotal() || !kernel.needsDistances())) {
            warnings.add(
                    Caution.STEERING,
                    dispersal
                            .place()
                            .say(
                                    "the same share leaves each patch and arrives however costly its way, so resistance only steers the animals and a barrier stops none;"
                                            + " add a \"limit\", a \"mortality\" or a \"survival\" by distance, or use \"applies: per-pair\" with a \"distance\""));
        }
        if (model.routes(season).byStep().stream()
                .distinct()
                .flatMap(routes -> routes.links().stream())
                .flatMap(List::stream)
                .anyMatch(Passage::slips)) {
            warnings.add(Caution.SLIPPING, dispersal.place().say(Passage.SLIPPING));
        }
        List<List<Passage>> links = model.routes(season).at(0).links();
        if (links.size() > 1 && links.stream().allMatch(List::isEmpty)) {
            warnings.add(
                    Caution.ISOLATED,
                    dispersal
                            .place()
                            .say(
                                    "no path within the dispersal's reach joins any two patches; a cell without data is a barrier, unless its layer has \"no_data\""));
        }
    }
}
