package org.jackpine.scenario.population;

import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * One rule for what crowding does.
 *
 * @param rmax the growth rate of a sparse population; if absent, the matrix's own
 * @param stages which stages count as the crowd
 *
 * @param allee the abundance at which scarcity halves the affected rates
 * @param where the patches that the rule holds in
 * @param capacity its own, in place of the patch's
 * @param withinMetres if above 0, the crowd and the capacity are summed over the patches this near
 * @param exact whether a ceiling leaves exactly the capacity, and not each animal with the chance K / N
 */
public record Density(
        Place place,
        Type type,
        Optional<Formula> rmax,
        Affects affects,
        boolean[] stages,
        Formula allee,
        Formula where,
        Optional<Formula> capacity,
        double withinMetres,
        boolean exact,
        KeyValues keys) {

    private static final Section KEYS = new Section("A rule of density", "density.md").formedBy(Density::type);
    private static final Key<Type> TYPE = KEYS.addShort(Key.of(
                    "type",
                    ValueKinds.choice(Type.class),
                    "Type",
                    "A ceiling removes the animals above the capacity. The Ricker and Beverton-Holt curves lower the rates as a patch fills. The type may be written alone, in place of the whole map.")
            .toldAs("none", "No ceiling or curve is applied.")
            .toldAs("ceiling", "A ceiling removes animals at random from any patch that holds more than its capacity.")
            .toldAs(
                    "ricker",
                    "Crowding follows a Ricker curve. With N animals and the capacity K, the rates are scaled until the matrix of mean rates grows by the factor rmax^(1 − N / K). If rmax is 1 or less, the patch simply declines at rmax.")
            .toldAs(
                    "beverton-holt",
                    "Crowding follows a Beverton-Holt curve. With N animals and the capacity K, the rates are scaled until the matrix of mean rates grows by the factor rmax × K / ((rmax − 1) N + K). If rmax is 1 or less, the patch simply declines at rmax.")
            .required());
    private static final Key<Formula> RMAX = KEYS.add(Key.of(
                    "rmax",
                    ValueKinds.FORMULA,
                    "Growth when rare",
                    "The yearly growth factor of a sparse population. It holds whatever the rates are, and so cancels any plan that changes a rate.")
            .told("The growth of a sparse population, rmax, is fixed at {}.")
            .toldIfAbsent("The growth of a sparse population, rmax, is that of the matrix of mean rates.")
            .otherwise("that of the mean matrix")
            .onlyFor(Type.RICKER, Type.BEVERTON_HOLT));
    private static final Key<Formula> ALLEE = KEYS.add(Key.of(
                    "allee",
                    ValueKinds.FORMULA,
                    "Allee effect",
                    "The number of animals, A, at which scarcity halves the affected rates. With N animals they are multiplied by N / (N + A).")
            .told("There is an Allee effect: with N animals, the rates are multiplied by N / (N + A), where A is {}.")
            .in("animals")
            .byDefault("0"));
    private static final Key<Affects> AFFECTS = KEYS.add(Key.of(
                    "affects",
                    ValueKinds.choice(Affects.class),
                    "Affects",
                    "The rates that a curve or an Allee effect scales.")
            .toldAs("all", "The rule scales both fecundity and survival.")
            .toldAs("fecundity", "The rule scales only fecundity.")
            .toldAs("survival", "The rule scales only survival.")
            .byDefault("all"));
    public static final Key<boolean[]> STAGES = KEYS.add(Key.of(
                    "stages",
                    StageKinds.CHOSEN,
                    "Stages",
                    "The stages that make up the crowd, and that a ceiling removes.")
            .told("The only animals that it counts are {}.")
            .otherwise("all")
            .idleWhen(IdleWhen.EMPTY_RULE));
    private static final Key<Formula> WHERE = KEYS.add(Key.of(
                    "where",
                    ValueKinds.FORMULA,
                    "In patches where",
                    "A condition that picks the patches in which the rule holds.")
            .told("It holds in the patches where {}.")
            .byDefault("1")
            .idleWhen(IdleWhen.EMPTY_RULE));
    private static final Key<Formula> CAPACITY =
            KEYS.add(Key.of("capacity", ValueKinds.FORMULA, "Capacity", "A capacity for this rule alone.")
                    .told("Its own capacity is {}.")
                    .in("animals")
                    .otherwise("the patch's")
                    .idleWhen(IdleWhen.NO_CURVE_OR_CEILING));
    private static final Key<Double> WITHIN = KEYS.add(Key.of(
                    "within",
                    ValueKinds.METRES,
                    "Within",
                    "The crowd and the capacity are summed over the patches that lie this near.")
            .told("It sums the animals and the capacity over the patches within {}.")
            .otherwise("the patch alone")
            .onlyFor(Type.RICKER, Type.BEVERTON_HOLT, Type.NONE)
            .idleWhen(IdleWhen.ONE_PATCH, IdleWhen.EMPTY_RULE));
    private static final Key<Boolean> EXACT = KEYS.add(Key.of(
                    "exact",
                    ValueKinds.FLAG,
                    "Exact ceiling",
                    "Whether exactly the capacity is left. If not, each of N animals in a patch with the capacity K lives with the chance K / N.")
            .toldAs("true", "Exactly the capacity is left.")
            .toldAs(
                    "false",
                    "Each of the N animals in a crowded patch with the capacity K lives with the chance K / N.")
            .byDefault("true")
            .onlyFor(Type.CEILING)
            .onlyWith(Animals.COUNTS, Animals.INDIVIDUALS));
    private static final ValueKind<List<Density>> RULES =
            KEYS.reading(Density::read).oneOrMore("a type, a map of keys, or a list of such maps");

    static final Key<List<Density>> KEY = Key.of(
                    "density", RULES, "Crowding", "What crowding does to a patch's animals.")
            .toldIfAbsent(
                    "A ceiling removes animals at random from any patch that holds more than its capacity, until exactly the capacity is left.")
            .otherwise("`ceiling`, but none in a season");

    /** The kinds of density dependence. */
    public enum Type implements Form {
        NONE("a rule of the type none"),
        CEILING("a ceiling"),
        RICKER("a Ricker curve"),
        BEVERTON_HOLT("a Beverton-Holt curve");

        private final String words;

        Type(String words) {
            this.words = words;
        }

        @Override
        public String words() {
            return words;
        }
    }

    /** The rates that a rule scales. */
    public enum Affects {
        ALL,
        FECUNDITY,
        SURVIVAL
    }

    public boolean scalesRates() {
        return type == Type.RICKER || type == Type.BEVERTON_HOLT;
    }

    /** The rules of a whole year or of a season. */
    static List<Density> of(KeyReader season) {
        return season.find(KEY)
                .orElseGet(() -> season.isTop()
                        ? RULES.read(new YamlNode(season.place(), KEY.name(), "ceiling"), season)
                        : List.of());
    }

    private static Optional<Type> type(YamlNode node) {
        return TYPE.under(node).map(word -> word.choice(Type.class));
    }

    private static Density read(KeyReader keys) {
        Density rule = new Density(
                keys.place(),
                keys.get(TYPE),
                keys.find(RMAX),
                keys.get(AFFECTS),
                keys.find(STAGES).orElseGet(Stages.of(keys)::every),
                keys.get(ALLEE),
                keys.get(WHERE),
                keys.find(CAPACITY),
                keys.find(WITHIN).orElse(0.0),
                keys.get(EXACT),
                keys.values());
        if (!rule.scalesRates() && !keys.has(ALLEE)) {
            keys.refuse(AFFECTS, "has no effect here; it belongs with ricker, beverton-holt or an Allee effect");
        }
        return rule;
    }
}
