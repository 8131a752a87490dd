package org.jackpine.scenario.keys;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jackpine.formula.Formula;
import org.jackpine.io.Numbers;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The kinds of value that many keys share. A number may be a formula of the parameters. */
public final class ValueKinds {
    public static final ValueKind<String> TEXT =
            new ValueKind<>("text", Shape.Single.TEXT, (node, around) -> node.text());
    public static final ValueKind<List<String>> NAMES = TEXT.oneOrMore("a name, or a list of names");
    public static final ValueKind<Boolean> FLAG =
            new ValueKind<>("`true` or `false`", Shape.Single.FLAG, (node, around) -> node.flag());
    public static final ValueKind<Formula> FORMULA = new ValueKind<>(
            "a formula", Shape.Single.FORMULA, (node, around) -> around.reader().formula(node));
    public static final ValueKind<Double> NUMBER = new ValueKind<>(
            "a number", Shape.Single.FORMULA, (node, around) -> around.reader().number(node));
    public static final ValueKind<Double> POSITIVE = new ValueKind<>(
            "a number above 0",
            Shape.Single.FORMULA,
            (node, around) -> around.reader().positive(node));
    public static final ValueKind<Integer> YEAR = new ValueKind<>(
            "a year", Shape.Single.FORMULA, (node, around) -> around.reader().year(node));
    public static final ValueKind<Double> METRES = new ValueKind<>(
            "a length", Shape.Single.LENGTH, (node, around) -> around.reader().metres(node));
    public static final ValueKind<Path> FILE =
            new ValueKind<>("a file", Shape.Single.FILE, (node, around) -> ValueReader.existingFile(node));

    /** Formulas under names, which later formulas can use. */
    public static final ValueKind<Map<String, Formula>> DEFINITIONS = new ValueKind<>(
            "for each name, a formula",
            Shape.named(Shape.Single.FORMULA),
            (node, around) -> around.reader().definitions(node.entries()));

    private ValueKinds() {}

    /** One or more names of the things of one kind. */
    public static ValueKind<List<String>> namesOf(Shape.Single things) {
        return new ValueKind<>(NAMES.words(), Shape.oneOrMore(things), NAMES.parser());
    }

    public static ValueKind<Double> number(double least, double most) {
        return new ValueKind<>(
                "a number" + range(least, most),
                Shape.Single.FORMULA,
                (node, around) -> around.reader().number(node, least, most));
    }

    public static ValueKind<Integer> whole(int least, int most) {
        return new ValueKind<>(
                "a whole number" + range(least, most),
                Shape.Single.FORMULA,
                (node, around) -> around.reader().integer(node, least, most));
    }

    private static String range(double least, double most) {
        return most >= Integer.MAX_VALUE
                ? ", " + Numbers.full(least) + " or more"
                : " from " + Numbers.full(least) + " to " + Numbers.full(most);
    }

    public static <E extends Enum<E>> ValueKind<E> choice(Class<E> type) {
        List<String> words = YamlNode.words(type);
        return new ValueKind<>(
                alternatives(words.stream().map(word -> "`" + word + "`").toList()),
                new Shape.Choice(words),
                (node, around) -> node.choice(type));
    }

    /** "a", "a or b", "a, b or c". */
    public static String alternatives(List<String> words) {
        int last = words.size() - 1;
        return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " or ") + words.get(last);
    }

    /** A value as it is written, for one that can be understood only together with others. */
    public static ValueKind<YamlNode> written(String words, Shape shape) {
        return new ValueKind<>(words, shape, (node, around) -> node);
    }
}
