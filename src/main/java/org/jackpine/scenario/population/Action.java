package org.jackpine.scenario.population;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.IdleWhen;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.lifecycle.StageKinds;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A harvest, introduction or translocation.
 *
 * @param patches those that it takes from or, for an introduction, adds to
 * @param targets those that a translocation moves animals to
 * @param exact whether a share is rounded, where by default each animal is taken by chance
 * @param when a condition for each patch
 * @param survival the share that lives through a translocation
 */
public record Action(
        String name,
        Place place,
        Kind kind,
        Sites patches,
        Optional<Sites> targets,
        Amount amount,
        boolean exact,
        IntPredicate inYear,
        Timing timing,
        Formula when,
        Formula survival,
        KeyValues keys) {

    static final ValueKind<List<String>> IDS =
            new ValueKind<>("a list of patches", Shape.oneOrMore(Shape.Single.PATCH), (node, around) -> ids(node));

    private static final Section TARGET_KEYS = new Section("The targets of a translocation", "management.md");
    private static final Key<Formula> TARGET_WHERE = TARGET_KEYS.add(Key.of(
                    "where",
                    ValueKinds.FORMULA,
                    "To patches where",
                    "The animals go to the patches in which this condition holds.")
            .told("They go to the patches where {}.")
            .required());
    private static final ValueKind<Sites> TARGETS =
            TARGET_KEYS.reading(keys -> new Sites(List.of(), keys.get(TARGET_WHERE)));

    private static final Section KEYS = new Section("An action", "management.md").formedBy(Action::kind);
    private static final Key<Kind> ACTION = KEYS.add(Key.of(
                    "action",
                    ValueKinds.choice(Kind.class),
                    "Action",
                    "Whether animals are removed, added, or moved from some patches to others.")
            .toldAs("harvest", "“{name}” is a harvest, which removes animals.")
            .toldAs("introduce", "“{name}” is a release, which adds animals.")
            .toldAs("translocate", "“{name}” is a translocation, which moves animals.")
            .required());
    private static final Key<Amount> NUMBER = KEYS.add(Key.of(
                    "number",
                    amounts(false),
                    "Number in each patch",
                    "How many animals it concerns in each patch. One number for several stages is taken from them at random, or added to them evenly.")
            .told("The number that it takes or adds in each of its patches is {}.")
            .toldAsMap("The number that it takes or adds in each of its patches is {}.")
            .in("animals"));
    private static final Key<Amount> SHARE = KEYS.add(Key.of(
                    "share",
                    amounts(true),
                    "Share",
                    "In place of `number`, the share of each patch's animals that is taken.")
            .told("The share that is taken from each patch concerned is {}.")
            .in("0 to 1")
            .onlyFor(Kind.HARVEST, Kind.TRANSLOCATE));
    private static final Key<Boolean> EXACT = KEYS.add(Key.of(
                    "exact",
                    ValueKinds.FLAG,
                    "Exact share",
                    "Whether exactly the `share` is taken, rounded to whole animals. If not, each animal is taken by chance.")
            .toldAs("true", "Exactly that share is taken, rounded to the nearest whole animal, with a half rounded up.")
            .toldAs("false", "Each animal is taken by chance.")
            .byDefault("false")
            .onlyFor(Kind.HARVEST, Kind.TRANSLOCATE)
            .onlyWith(Animals.COUNTS, Animals.INDIVIDUALS)
            .needing(SHARE));
    private static final Key<boolean[]> STAGES =
            KEYS.add(Key.of("stages", StageKinds.CHOSEN, "Stages", "The stages that one `number` or `share` is of.")
                    .told("It concerns only {}.")
                    .otherwise("all"));
    private static final Key<List<String>> PATCHES =
            KEYS.add(Key.of("patches", IDS, "Patches", "The patches in which it is done, by id or name.")
                    .told("It is done only in {}.")
                    .otherwise("all")
                    .onlyFor(Kind.HARVEST, Kind.INTRODUCE));
    private static final Key<List<String>> FROM =
            KEYS.add(Key.of("from", IDS, "From", "The patches that the animals are taken from. Give this or `where`.")
                    .told("The animals are taken from {}.")
                    .onlyFor(Kind.TRANSLOCATE));
    private static final Key<Sites> TO = KEYS.add(Key.of(
                    "to",
                    new ValueKind<>(
                            "a list of patches, or a map of keys",
                            Shape.either(IDS.shape(), TARGETS.shape()),
                            (node, around) -> node.isMap()
                                    ? TARGETS.read(node, around)
                                    : new Sites(ids(node), Formula.of(1, node.place()))),
                    "To",
                    "The patches that the animals are moved to. Each animal goes to one of them at random.")
            .told("Each goes at random to one of these patches: {}.")
            .toldAsMap("Each goes to one of the target patches at random.")
            .required()
            .onlyFor(Kind.TRANSLOCATE));
    private static final Key<Formula> SURVIVAL = KEYS.add(Key.of(
                    "survival",
                    ValueKinds.FORMULA,
                    "Survival of the move",
                    "The chance that an animal lives through the move.")
            .told("The chance of living through the move is {}.")
            .in("0 to 1")
            .byDefault("1")
            .onlyFor(Kind.TRANSLOCATE));
    private static final Key<Formula> WHERE = KEYS.add(Key.of(
                    "where",
                    ValueKinds.FORMULA,
                    "In patches where",
                    "A condition that picks the patches, such as `reserve > 0`. It can also use the patch's centre, `x` and `y`.")
            .told("It is done in the patches where {}.")
            .byDefault("1"));
    private static final Key<Formula> WHEN = KEYS.add(Key.of(
                    "when",
                    ValueKinds.FORMULA,
                    "When",
                    "A further condition for each patch and year, such as `abundance > 50`.")
            .told("It is done only when {} holds in the patch.")
            .byDefault("1"));
    private static final Key<IntPredicate> YEARS =
            KEYS.add(Key.of("years", YearChoice.KIND, "Years", "The years in which it is done.")
                    .told("It is done in these years: {}.")
                    .toldAsMap("It is done in a range of years.")
                    .otherwise("every year"));
    private static final Key<Timing> TIMING = KEYS.add(Key.of(
                    "timing",
                    ValueKinds.choice(Timing.class),
                    "Timing",
                    "Whether it comes before or after the animals disperse.")
            .toldAs("before-dispersal", "It comes before dispersal.")
            .toldAs("after-dispersal", "It comes after dispersal.")
            .byDefault("before-dispersal")
            .idleWhen(IdleWhen.NOTHING_BETWEEN));

    static final Key<List<Action>> KEY = Key.of(
                    "management",
                    KEYS.reading(Action::read).each(),
                    "Management",
                    "Harvests, releases and translocations, each under a name of your own. They are done in the order written.")
            .toldAsMap(
                    "Actions are done in the order in which they are told. Unless more is said, each is done before dispersal, in every year and patch, and to every stage. A share takes each animal by chance, and a number that is not whole is rounded by chance. A patch with fewer animals than are wanted gives all that it has. One number for several stages is taken from them at random, or added to them evenly.")
            .emptyByDefault();

    /** The patches that have one of these ids, or any if there are none, and in which a formula holds. */
    public record Sites(List<String> ids, Formula where) {}

    /** What is done. */
    public enum Kind implements Form {
        HARVEST("a harvest"),
        INTRODUCE("an introduction"),
        TRANSLOCATE("a translocation");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        @Override
        public String words() {
            return words;
        }
    }

    /** Its place in the year. */
    public enum Timing {
        BEFORE_DISPERSAL,
        AFTER_DISPERSAL
    }

    /** How many animals it concerns in each patch. */
    public sealed interface Amount {}

    /** A number over the chosen stages together. */
    public record Pooled(Formula number, boolean[] stages) implements Amount {}

    /** A number, or a share, of each stage. */
    public record ByStage(List<Formula> values, boolean shares) implements Amount {}

    /** Whether it takes a share of the animals, and not a number. */
    public boolean takesShares() {
        return amount instanceof ByStage each && each.shares();
    }

    /** One formula for each stage, or one for all. */
    public List<Formula> amounts() {
        return amount instanceof ByStage each ? each.values() : List.of(((Pooled) amount).number());
    }

    private static Optional<Kind> kind(YamlNode node) {
        return ACTION.under(node).map(word -> word.choice(Kind.class));
    }

    private static Action read(KeyReader keys) {
        boolean moves = keys.get(ACTION) == Kind.TRANSLOCATE;
        List<String> ids = moves && !keys.has(WHERE)
                ? keys.get(FROM)
                : keys.find(moves ? FROM : PATCHES).orElse(List.of());
        return new Action(
                keys.name(),
                keys.place(),
                keys.get(ACTION),
                new Sites(ids, keys.get(WHERE)),
                moves ? Optional.of(keys.get(TO)) : Optional.empty(),
                keys.get(keys.oneOf(List.of(NUMBER, SHARE))),
                keys.get(EXACT),
                keys.find(YEARS).orElse(year -> true),
                keys.get(TIMING),
                keys.get(WHEN),
                keys.get(SURVIVAL),
                keys.values());
    }

    private static List<String> ids(YamlNode node) {
        if (node.oneOrMore().isEmpty()) {
            throw node.error("names no patch");
        }
        return node.oneOrMore().stream().map(YamlNode::text).distinct().toList();
    }

    private static ValueKind<Amount> amounts(boolean shares) {
        return new ValueKind<>(
                "a formula, or a formula for each stage",
                StageKinds.BY_STAGE,
                (value, keys) -> amount(value, keys, shares));
    }

    private static Amount amount(YamlNode value, KeyReader keys, boolean shares) {
        Stages stages = Stages.of(keys);
        if (value.isMap()) {
            keys.refuse(STAGES, "has no effect beside a map by stage; remove it");
            return new ByStage(
                    shares ? stages.formulas(value, 0, keys.reader()) : stages.numbers(value, keys.reader()), shares);
        }
        boolean[] chosen = keys.find(STAGES).orElseGet(stages::every);
        Formula formula = keys.reader().formula(value);
        return shares
                ? new ByStage(
                        IntStream.range(0, chosen.length)
                                .mapToObj(stage -> chosen[stage] ? formula : Formula.of(0, value.place()))
                                .toList(),
                        true)
                : new Pooled(formula, chosen);
    }
}
