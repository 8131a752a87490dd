package org.jackpine.scenario.lifecycle;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jackpine.io.Names;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.yaml.YamlNode;

/** Which entries of a whole matrix are births, by the stage entered and the stage left. */
final class BirthEntries {
    static final String WAYS = "first-row, none, or {from: [stages], to: [stages]}";

    private static final String FIRST_ROW = "first-row";
    private static final Shape.Choice WORDS = new Shape.Choice(List.of(FIRST_ROW, "none"));
    private static final ValueKind<List<Integer>> STAGES =
            new ValueKind<>("a stage", Shape.Single.STAGE, BirthEntries::stage).oneOrMore("a list of stages");

    private static final Section KEYS = new Section("The births in whole matrices", "life-cycles.md#whole-matrices");
    private static final Key<List<Integer>> FROM =
            KEYS.add(Key.of("from", STAGES, "Parents", "The stages of the parents, which are columns.")
                    .told("The births are those from {}.")
                    .otherwise("all"));
    private static final Key<List<Integer>> TO =
            KEYS.add(Key.of("to", STAGES, "Young", "The stages that their young enter, which are rows.")
                    .told("The births are those into {}.")
                    .otherwise("all"));
    private static final ValueKind<List<BiPredicate<Integer, Integer>>> BLOCKS =
            KEYS.reading(BirthEntries::block).oneOrMore("");

    static final ValueKind<BiPredicate<Integer, Integer>> KIND = new ValueKind<>(
            "`first-row`, `none`, or one or more maps of keys",
            Shape.either(WORDS, BLOCKS.shape()),
            BirthEntries::read);

    private BirthEntries() {}

    private static BiPredicate<Integer, Integer> read(YamlNode node, KeyReader around) {
        if (node.isMap() || node.isList()) {
            return BLOCKS.read(node, around).stream().reduce((to, from) -> false, BiPredicate::or);
        }
        if (!WORDS.words().contains(node.text())) {
            throw node.error("must be " + WAYS);
        }
        return (to, from) -> to == 0 && node.text().equals(FIRST_ROW);
    }

    private static BiPredicate<Integer, Integer> block(KeyReader keys) {
        Optional<List<Integer>> young = keys.find(TO);
        Optional<List<Integer>> parents = keys.find(FROM);
        return (to, from) -> young.map(some -> some.contains(to)).orElse(true)
                && parents.map(some -> some.contains(from)).orElse(true);
    }

    private static int stage(YamlNode name, KeyReader around) {
        Stages stages = Stages.of(around);
        return stages.indexOf(Names.match(name.text(), stages.names()).orElse(name.text()), name.place());
    }
}
