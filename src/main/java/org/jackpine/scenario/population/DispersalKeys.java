package org.jackpine.scenario.population;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The keys of dispersal, and how they become a {@link Dispersal}. */
public final class DispersalKeys {
    private enum Source implements Form {
        KERNEL,
        MATRIX;

        @Override
        public String words() {
            return this == KERNEL ? "dispersal by a rate" : "dispersal by a matrix of shares";
        }
    }

    private static final Shape PAIRS = Shape.either(Shape.Single.FILE, Shape.formulaByPair(Shape.Single.PATCH));

    private static final Section KEYS =
            new Section("Dispersal", "dispersal.md").formedBy(node -> Optional.of(source(node)));
    private static final Key<Dispersal.Applies> APPLIES = ofKernel(Key.of(
                    "applies",
                    ValueKinds.choice(Dispersal.Applies.class),
                    "The rate applies",
                    "With `total`, the rate is the share that leaves, and the kernel divides it among the other patches. With `per-pair`, the share rate × kernel moves to each other patch, as in RAMAS.")
            .toldAs(
                    "total",
                    "The rate of dispersal is the share of a patch’s animals that leaves in all. The leavers are divided among the other patches that have any capacity, in proportion to the kernel. If none is within reach, they stay.")
            .toldAs(
                    "per-pair",
                    "The rate of dispersal applies to each pair of patches: the share that moves from a patch to each other one is the rate times the kernel.")
            .required());
    private static final Key<Double> RATE = ofKernel(Key.of(
                    "rate",
                    new ValueKind<>(
                            "a number, 0 or more; with `total`, at most 1",
                            Shape.Single.FORMULA,
                            (node, keys) -> keys.reader()
                                    .number(
                                            node,
                                            0,
                                            keys.get(APPLIES) == Dispersal.Applies.TOTAL
                                                    ? 1
                                                    : Double.POSITIVE_INFINITY)),
                    "Rate",
                    "The share of a patch's animals that moves in a year, such as `0.05`.")
            .told("That rate is {}.")
            .required());
    private static final Key<Double> DISTANCE = ofKernel(Key.of(
                    "distance",
                    ValueKinds.METRES,
                    "Typical distance",
                    "How far the animals usually go, such as `3 km`. The kernel, which is the weight of a patch at the distance d, is exp(−(d / distance)^shape).")
            .told("The kernel at the distance d is exp(−(d / D)^S), where D is {}, and S is 1 unless it is given.")
            .toldIfAbsent("The kernel is 1 at every distance.")
            .otherwise("all patches are alike")
            .idleWhen(IdleWhen.ONE_TARGET));
    private static final Key<Double> SHAPE = ofKernel(Key.of(
                    "shape",
                    ValueKinds.POSITIVE,
                    "Shape of the kernel",
                    "The power to which the kernel raises d / distance. Below 1, long moves are commoner.")
            .told("S is {}.")
            .byDefault("1")
            .idleWhen(IdleWhen.ONE_TARGET));
    private static final Key<Integer> NEIGHBOURS = ofKernel(Key.of(
                    "neighbours",
                    ValueKinds.whole(1, Limits.PATCHES),
                    "Nearest patches",
                    "Animals move only to so many of the nearest patches.")
            .told("Animals move only to the {} nearest patches.")
            .otherwise("all")
            .idleWhen(IdleWhen.TWO_PATCHES));
    private static final Key<Double> LIMIT =
            ofKernel(Key.of("limit", ValueKinds.METRES, "Greatest distance", "No animal moves further than this.")
                    .told("No animal moves further than {}.")
                    .otherwise("no limit"));
    private static final Key<Dispersal.Between> BETWEEN = ofKernel(Key.of(
                    "between",
                    ValueKinds.choice(Dispersal.Between.class),
                    "Measured between",
                    "Whether distances run between the patches' centres, between their nearest edges, or along the cheapest path over the landscape's `resistance`.")
            .toldAlways()
            .toldAs("centroids", "Distances run between the patches’ centres.")
            .toldAs("edges", "Distances run between the patches’ nearest edges.")
            .toldAs(
                    "least-cost",
                    "A distance is the cost of the cheapest path over the cells’ resistance, in steps to any of eight neighbours, and every disperser takes that path.")
            .byDefault("centroids")
            .idleWhen(IdleWhen.NO_DISTANCES));
    private static final Key<Formula> ATTRACTION = ofKernel(Key.of(
                    "attraction",
                    ValueKinds.FORMULA,
                    "Attraction of a target",
                    "Under `total`, a further weight for each patch that an animal could go to. `capacity` sends animals to large patches, and `max(0, capacity - abundance)` to vacancies.")
            .told("The kernel is multiplied by the target patch’s attraction, which is {}.")
            .byDefault("1"));
    private static final Key<PairValues> MATRIX = KEYS.add(Key.of(
                    "matrix",
                    new ValueKind<>(
                            "a file, or entries such as `north -> south: 0.1`",
                            PAIRS,
                            (node, keys) -> PairValues.read(node, 0, keys.reader())),
                    "Shares",
                    "In place of a rate, the share that moves from each patch to each other. In a table, a row is the patch moved to, and a column the patch left.")
            .told(
                    "The shares that move are those of {}, in which a row is the patch entered and a column is the patch left.")
            .toldAsMap("The shares that move are {}. The other animals stay.")
            .onlyFor(Source.MATRIX));
    private static final Key<List<Formula>> STAGES = KEYS.add(Key.of(
                    "stages",
                    StageKinds.WEIGHTS,
                    "Stages that move",
                    "The stages that move, or for each stage a multiplier of the share that leaves.")
            .told("The only animals that move are {}.")
            .toldAsMap("The share that leaves is multiplied by {}, and no other stage moves.")
            .toldIfAbsent("Every stage moves alike.")
            .otherwise("all"));
    private static final Key<Formula> LEAVING = KEYS.add(Key.of(
                    "leaving",
                    ValueKinds.FORMULA,
                    "Multiplier of leaving",
                    "For each patch, a multiplier of the share that leaves it, such as `abundance / capacity`.")
            .told("The share that leaves a patch is multiplied by {}.")
            .byDefault("1"));
    private static final Key<Formula> ARRIVAL = KEYS.add(Key.of(
                    "arrival",
                    ValueKinds.FORMULA,
                    "Chance of going",
                    "For each patch, the chance that an animal which is bound for it sets out. The others stay at home.")
            .told(
                    "An animal that is bound for a patch sets out with the chance {}, as worked out for that patch, and otherwise stays at home.")
            .in("0 to 1")
            .byDefault("1"));
    private static final Key<YamlNode> SURVIVAL = KEYS.add(Key.of(
                    "survival",
                    ValueKinds.written(
                            "a formula, or a value for each pair as in `matrix`",
                            Shape.either(Shape.Single.FORMULA, PAIRS)),
                    "Survival of the journey",
                    "The chance of living through the journey. A formula is of the patch that is left, or else of the `distance` in metres, the parameters and `year`.")
            .told("The chance of living through the journey is {}.")
            .toldAsMap("The chance of living through the journey is {}, and 1 on any other link.")
            .in("0 to 1")
            .otherwise("1"));

    public static final Key<Dispersal> KEY = Key.of(
                    "dispersal", KEYS.reading(DispersalKeys::read), "Dispersal", "How animals move between patches.")
            .toldAsMap("Animals disperse between the patches.")
            .toldIfAbsent("No animal disperses.")
            .otherwise("none move")
            .idleWhen(IdleWhen.ONE_PATCH);

    private DispersalKeys() {}

    private static <T> Key<T> ofKernel(Key<T> key) {
        return KEYS.add(key.onlyFor(Source.KERNEL));
    }

    private static Source source(YamlNode node) {
        return MATRIX.under(node).isPresent() ? Source.MATRIX : Source.KERNEL;
    }

    /** A dispersal without which stages move, so that the file need have no stages yet. */
    public static Dispersal withoutStages(YamlNode node, KeyReader top) {
        KeyReader keys = top.open(KEYS, node);
        keys.set(STAGES, List.of());
        return read(keys);
    }

    private static Dispersal read(KeyReader keys) {
        ValueReader reader = keys.reader();
        Optional<YamlNode> byPair = keys.find(SURVIVAL)
                .filter(value -> value.isMap() || value.text().matches("(?is).*\\.(csv|txt|tsv|xls[xm])(#.+)?"));
        Optional<Formula> survival =
                keys.find(SURVIVAL).filter(value -> byPair.isEmpty()).map(reader::formula);
        survival.filter(formula -> formula.mentions("distance"))
                .ifPresent(formula -> reader.inNumbers().addAll(formula.names()));
        return new Dispersal(
                keys.place(),
                keys.has(MATRIX) ? new Dispersal.Matrix(keys.get(MATRIX)) : kernel(keys),
                keys.find(STAGES)
                        .orElseGet(() -> Collections.nCopies(Stages.of(keys).count(), Formula.of(1, keys.place()))),
                keys.get(LEAVING),
                keys.get(ATTRACTION),
                keys.get(ARRIVAL),
                survival,
                byPair.map(value -> PairValues.read(value, 1, reader)),
                keys.values());
    }

    private static Dispersal.Kernel kernel(KeyReader keys) {
        Dispersal.Applies applies = keys.find(APPLIES)
                .orElseThrow(() -> keys.error(
                        "needs \"applies\", since the choice changes conclusions: with per-pair, the share rate x kernel "
                                + "moves to each other patch (as in RAMAS); with total, the share rate leaves in all"));
        if (applies != Dispersal.Applies.TOTAL) {
            keys.refuse(
                    ATTRACTION,
                    "needs \"applies: total\"; under per-pair, \"arrival\" holds animals back from a patch");
        }
        if (!keys.has(DISTANCE)) {
            keys.refuse(SHAPE, "has no effect without \"distance\"");
        }
        return new Dispersal.Kernel(
                keys.get(RATE),
                applies,
                keys.find(DISTANCE).orElse(Double.POSITIVE_INFINITY),
                keys.get(SHAPE),
                keys.find(NEIGHBOURS).orElse(Integer.MAX_VALUE),
                keys.find(LIMIT).orElse(Double.POSITIVE_INFINITY),
                keys.get(BETWEEN));
    }
}
