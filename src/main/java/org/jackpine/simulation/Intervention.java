package org.jackpine.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Cell;
import org.jackpine.formula.Operation;
import org.jackpine.formula.Scope;
import org.jackpine.formula.Sheet;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.landscape.PatchLocator;
import org.jackpine.random.Binomial;
import org.jackpine.random.Destinations;
import org.jackpine.random.RandomStream;
import org.jackpine.scenario.Action;

/** One harvest, introduction or translocation. It sees the animals as the action before it left them. */
final class Intervention {
    private final Moment moment;
    private final Action action;
    private final Cell chosen;
    private final Cell applies;
    private final Cell isTarget;
    private final Cell survival;
    private final Cell[] amounts;
    private final long[] animals;
    private final long[] moving;

    Intervention(Moment moment, Scope ofPatch, Action action) {
        this.moment = moment;
        this.action = action;
        Scope scope = ofPatch.copy();
        scope.offerIfFree(
                "x",
                () -> moment.sheet()
                        .wide(
                                Moment.HABITAT,
                                patch -> moment.patches().geography().x(patch)));
        scope.offerIfFree(
                "y",
                () -> moment.sheet()
                        .wide(
                                Moment.HABITAT,
                                patch -> moment.patches().geography().y(patch)));
        this.chosen = places(moment, scope, action.patches(), action.place());
        this.applies = moment.number(scope, action.when(), "when").times(chosen);
        this.isTarget = action.targets()
                .map(sites -> places(moment, scope, sites, action.place()))
                .orElseGet(() -> moment.sheet().constant(0));
        this.survival = moment.bounded(scope, action.survival(), 1, "survival");
        double most = (double) Limits.ANIMALS;
        this.amounts = action.amount() instanceof Action.ByStage each
                ? each.values().stream()
                        .map(value -> moment.bounded(
                                scope, value, each.shares() ? 1 : most, each.shares() ? "the share" : "the number"))
                        .toArray(Cell[]::new)
                : new Cell[] {moment.bounded(scope, ((Action.Pooled) action.amount()).number(), most, "the number")};
        this.animals = new long[moment.scenario().stages().count()];
        this.moving = animals.clone();
    }

    /** For each patch, how many of the chosen places it holds: more than one where named patches have joined. */
    private static Cell places(Moment moment, Scope scope, Action.Sites sites, Place place) {
        PatchLocator locator = moment.model().landscape().locator();
        for (String id : sites.ids()) {
            if (!locator.knows(id)) {
                throw place.error("there is no patch " + Names.quote(id)
                        + Names.suggest(id, moment.model().landscape().at(0).ids()));
            }
        }
        Sheet sheet = moment.sheet();
        Cell holds = sheet.call(Operation.UNEQUAL, moment.number(scope, sites.where(), "where"), sheet.constant(0));
        return sites.ids().isEmpty()
                ? holds
                : holds.times(sheet.cell(true, Moment.HABITAT, (counts, width) -> {
                    Arrays.fill(counts, 0, width, 0);
                    sites.ids().stream()
                            .mapToInt(id -> locator.find(id, moment.step()))
                            .filter(patch -> patch >= 0)
                            .forEach(patch -> counts[patch]++);
                }));
    }

    /** Whether it has nowhere to act this year, whatever chance and the animals do. */
    boolean findsNoPatch() {
        return (action.targets().isPresent() ? Stream.of(chosen, isTarget) : Stream.of(chosen))
                .anyMatch(cell -> !cell.dependsOn(~Moment.HABITAT)
                        && IntStream.range(0, moment.patches().count()).allMatch(patch -> cell.at(patch) == 0));
    }

    void act(Action.Timing timing, Census census, RandomStream random, Ledger ledger) {
        if (timing != action.timing() || !action.inYear().test(moment.year())) {
            return;
        }
        moment.sheet().changed(Moment.ANIMALS);
        int[] targets = IntStream.range(0, census.patches())
                .filter(patch -> isTarget.at(patch) != 0)
                .toArray();
        if (action.kind() == Action.Kind.TRANSLOCATE && targets.length == 0) {
            return;
        }
        Stream.concat(Stream.of(chosen, applies, survival), Arrays.stream(amounts))
                .forEach(Cell::values);
        Arrays.fill(moving, 0);
        boolean adds = action.kind() == Action.Kind.INTRODUCE;
        for (int patch = 0; patch < census.patches(); patch++) {
            if (applies.at(patch) == 0) {
                continue;
            }
            choose(census, patch, adds, random);
            for (int stage = 0; stage < animals.length; stage++) {
                census.of(stage)[patch] += adds ? animals[stage] : -animals[stage];
                if (census.of(stage)[patch] > Limits.ANIMALS) {
                    throw Demography.tooMany(moment, patch);
                }
                ledger.add(adds ? Flow.ADDED : Flow.REMOVED, census.counts(stage) ? animals[stage] : 0);
                moving[stage] += Binomial.sample(random, animals[stage], survival.at(patch));
            }
        }
        if (targets.length > 0) {
            Destinations release = new Destinations(
                    targets, Arrays.stream(targets).mapToDouble(isTarget::at).toArray());
            for (int stage = 0; stage < moving.length; stage++) {
                release.deal(random, moving[stage], census.of(stage));
                ledger.add(Flow.ADDED, census.counts(stage) ? moving[stage] : 0);
            }
        }
    }

    private void choose(Census census, int patch, boolean adds, RandomStream random) {
        if (action.amount() instanceof Action.Pooled pooled) {
            long number = Math.round(amounts[0].at(patch)) * (long) chosen.at(patch);
            if (adds) {
                spread(number, pooled.stages());
            } else {
                long present = census.in(patch, pooled.stages());
                census.pick(random, patch, pooled.stages(), present, Math.min(number, present), animals);
            }
            return;
        }
        boolean shares = ((Action.ByStage) action.amount()).shares();
        for (int stage = 0; stage < animals.length; stage++) {
            long here = census.of(stage)[patch];
            double amount = amounts[stage].at(patch);
            animals[stage] = !shares
                    ? Math.min(Math.round(amount) * (long) chosen.at(patch), adds ? Long.MAX_VALUE : here)
                    : action.exact() ? Math.round(amount * (double) here) : Binomial.sample(random, here, amount);
        }
    }

    /** Evenly, with any left over in the later stages. */
    private void spread(long number, boolean[] stages) {
        long left = number;
        long among =
                IntStream.range(0, stages.length).filter(stage -> stages[stage]).count();
        for (int stage = 0; stage < stages.length; stage++) {
            animals[stage] = stages[stage] ? left / among-- : 0;
            left -= animals[stage];
        }
    }
}
