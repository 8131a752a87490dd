package org.jackpine.scenario.population;

import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;

/**
 * Two sexes, where the scarcer limits breeding.
 *
 * @param females for each stage, the share that are breeding females; likewise the males
 * @param mates the most mates of a male under polygyny, or of a female under polyandry
 * @param forLife whether a pair of individuals lasts until one of them dies or moves
 * @param maleShare the share of individuals that are born male, where their stage does not say
 */
public record Sexes(
        List<Formula> females,
        List<Formula> males,
        Mating mating,
        double mates,
        boolean forLife,
        double maleShare,
        KeyValues keys) {

    private static final Section KEYS = new Section("Two sexes", "density.md#two-sexes");
    private static final Key<List<Formula>> FEMALES = KEYS.add(Key.of(
                    "females",
                    StageKinds.WEIGHTS,
                    "Breeding females",
                    "The stages of breeding females, or for each stage the share of all its animals that are breeding females.")
            .told("The breeding females are {}.")
            .toldAsMap("The share of a stage that is breeding females is {}.")
            .required());
    private static final Key<List<Formula>> MALES = KEYS.add(Key.of(
                    "males",
                    StageKinds.WEIGHTS,
                    "Breeding males",
                    "The stages of breeding males, or for each stage the share of all its animals that are breeding males.")
            .told("The breeding males are {}.")
            .toldAsMap("The share of a stage that is breeding males is {}.")
            .required());
    private static final Key<Mating> MATING = KEYS.add(Key.of(
                    "mating",
                    ValueKinds.choice(Mating.class),
                    "Mating system",
                    "Whether the animals breed in pairs, a male has several mates, or a female has.")
            .toldAlways()
            .toldAs("monogamy", "They breed in pairs.")
            .toldAs("polygyny", "A male can have several mates.")
            .toldAs("polyandry", "A female can have several mates.")
            .byDefault("monogamy"));
    private static final Key<Double> MATES = KEYS.add(Key.of(
                    "mates",
                    ValueKinds.number(1, Double.POSITIVE_INFINITY),
                    "Most mates",
                    "The most mates that one male can have under polygyny, or one female under polyandry.")
            .told("The most mates that one can have is {}.")
            .otherwise("no limit"));
    private static final Key<Boolean> FOR_LIFE = KEYS.add(Key.of(
                    "for_life",
                    ValueKinds.FLAG,
                    "Pairs for life",
                    "Whether a pair lasts until one of them dies, moves or stops breeding.")
            .toldAs("true", "A pair lasts until one of them dies, moves or stops breeding.")
            .toldAs("false", "Pairs form anew each year.")
            .byDefault("false")
            .onlyWith(Animals.INDIVIDUALS));
    private static final Key<Double> MALE_SHARE = KEYS.add(Key.of(
                    "male_share",
                    ValueKinds.number(0.001, 0.999),
                    "Share born male",
                    "The share that is born male, in stages that hold both sexes.")
            .toldAlways()
            .told("In a stage of both sexes, the share born male is {}.")
            .byDefault("0.5")
            .onlyWith(Animals.INDIVIDUALS)
            .idleWhen(IdleWhen.NO_MIXED_STAGE));

    public static final Key<Sexes> KEY = Key.of(
                    "sexes",
                    KEYS.reading(Sexes::read),
                    "Two sexes",
                    "Which animals are breeding females and males, so that the scarcer sex limits the births.")
            .toldAsMap("There are two sexes, and only the animals that find a mate in their patch can breed.")
            .toldIfAbsent("Mates are not modelled, so no animal fails to breed for the lack of one.")
            .otherwise("no animal lacks a mate")
            .idleWhen(IdleWhen.NO_BIRTHS, IdleWhen.MATES_FOR_ALL);

    /** The mating systems. */
    public enum Mating {
        MONOGAMY,
        POLYGYNY,
        POLYANDRY
    }

    /** Whether, by the shares alone, a stage's parents always find mates, so long as no animal's sex is left to chance. */
    public boolean alwaysMates(int stage) {
        boolean polyandry = mating == Mating.POLYANDRY;
        List<Formula> seekers = polyandry ? males : females;
        List<Formula> pool = polyandry ? females : males;
        return plain(seekers.get(stage)) > 0
                && IntStream.range(0, pool.size())
                        .allMatch(any -> plain(pool.get(any)) * mates >= plain(seekers.get(any)));
    }

    /** NaN unless it is written as a number. */
    private static double plain(Formula share) {
        return Numbers.parse(share.toString());
    }

    private static Sexes read(KeyReader keys) {
        boolean inPairs = keys.get(MATING) == Mating.MONOGAMY;
        if (inPairs) {
            keys.refuse(MATES, "has no effect under monogamy; set \"mating\" to polygyny or polyandry");
        }
        return new Sexes(
                keys.get(FEMALES),
                keys.get(MALES),
                keys.get(MATING),
                inPairs ? 1 : keys.find(MATES).orElse((double) Limits.ANIMALS),
                keys.get(FOR_LIFE),
                keys.get(MALE_SHARE),
                keys.values());
    }
}
