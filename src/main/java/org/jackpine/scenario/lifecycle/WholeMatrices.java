package org.jackpine.scenario.lifecycle;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.table.SquareTable;
import org.jackpine.scenario.chance.Chain;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.environment.SpatialPattern;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.KeyValues;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** Projection matrices from tables, of which one is chosen each year: evenly, by weights, or by a Markov chain of states. */
public final class WholeMatrices {
    private static final Shape TABLES_SHAPE = Shape.oneOrMore(Shape.Single.FILE);

    private static final Section MULTIPLIERS =
            new Section("Multipliers of whole matrices", "life-cycles.md#whole-matrices");
    private static final Key<Formula[][]> OF_FECUNDITY = MULTIPLIERS.add(Key.of(
                    "fecundity",
                    StageKinds.MULTIPLIERS,
                    "Of fecundity",
                    "What the births of every table are multiplied by.")
            .told("The births of every table are multiplied by {}.")
            .byDefault("1"));
    private static final Key<Formula[][]> OF_SURVIVAL = MULTIPLIERS.add(Key.of(
                    "survival",
                    StageKinds.MULTIPLIERS,
                    "Of survival",
                    "What the survivals of every table are multiplied by.")
            .told("The survivals of every table are multiplied by {}.")
            .byDefault("1"));

    private static final Section KEYS = new Section("Whole matrices", "life-cycles.md#whole-matrices");
    private static final Key<YamlNode> TABLES = KEYS.add(Key.of(
                    "tables",
                    ValueKinds.written("a list of files", TABLES_SHAPE),
                    "Tables",
                    "Square tables, of which each year takes one. A row is the stage entered, and a column the stage left.")
            .told("The tables are {}. Unless weights are given, they are equally likely."));
    private static final Key<YamlNode> STATES = KEYS.add(Key.of(
                    "states",
                    ValueKinds.written("for each name, a list of files", Shape.named(TABLES_SHAPE)),
                    "States",
                    "In place of `tables`, kinds of year with their tables. Within a state, the tables are equally likely.")
            .toldAsMap("The years are of these kinds, or states. Within a state, the tables are equally likely.")
            .toldForEach("The state “{name}” has {}.")
            .emptyByDefault());
    private static final Key<BiPredicate<Integer, Integer>> BIRTHS = KEYS.add(Key.of(
                    "fecundity",
                    BirthEntries.KIND,
                    "Entries that are births",
                    "Which entries of the tables are births. All the others are survival.")
            .toldAs("first-row", "The first row holds the births, and all the other entries are survival.")
            .toldAs("none", "No entry is a birth.")
            .toldAsMap("Some entries are births, and all the others are survival.")
            .required());
    private static final Key<KeyValues> MULTIPLY = KEYS.add(Key.of(
                    "multiply",
                    MULTIPLIERS.reading(KeyReader::values),
                    "Multipliers",
                    "Multipliers of the tables' rates, by which a plan can change them.")
            .toldAsMap("The tables’ rates are scaled.")
            .emptyByDefault());

    public static final Key<LifeCycleRates> KEY = Key.of(
                    "matrices",
                    KEYS.with(Chain.KEYS).reading(WholeMatrices::read),
                    "Whole matrices",
                    "In place of `fecundity` and `survival`, projection matrices in files, of which one is picked each year.")
            .toldAsMap(
                    "Each year takes one whole projection matrix, for all the patches. In each table, a row is the stage entered and a column is the stage left.");

    private WholeMatrices() {}

    /** The tables of each state. Without states, each table is one. */
    private static List<List<YamlNode>> files(KeyReader keys) {
        List<List<YamlNode>> files = keys.oneOf(List.of(TABLES, STATES)).equals(TABLES)
                ? keys.get(TABLES).oneOrMore().stream().map(List::of).toList()
                : keys.get(STATES).entries().values().stream()
                        .map(YamlNode::oneOrMore)
                        .toList();
        if (files.isEmpty() || files.stream().anyMatch(List::isEmpty)) {
            throw keys.error("needs at least one table" + (keys.has(STATES) ? " for each state" : ""));
        }
        return files;
    }

    /** The stages that the first table names; none if it names none. */
    static List<String> stages(KeyReader top) {
        return top.reader()
                .square(files(top.open(KEYS, top.written(KEY))).get(0).get(0))
                .names();
    }

    /** The value of the driver that it declares is the place of the year's table among them all, from 0. */
    private static LifeCycleRates read(KeyReader keys) {
        String name = keys.outer()
                .filter(season -> !season.isTop())
                .map(season -> "matrix_" + Names.identifier(season.name()))
                .orElse("matrix");
        List<String> stages = Stages.of(keys).names();
        ValueReader reader = keys.reader();
        List<List<YamlNode>> files = files(keys);
        List<double[][]> matrices = files.stream()
                .flatMap(List::stream)
                .map(file -> inOrder(reader.square(file), stages))
                .toList();
        BiPredicate<Integer, Integer> isBirth = keys.find(BIRTHS)
                .orElseThrow(
                        () -> keys.error("needs \"fecundity\", to say which entries are births: " + BirthEntries.WAYS));
        Function<Boolean, Formula[][]> part = births -> LifeCycleRates.build(stages.size(), (to, from) -> {
            List<String> values = matrices.stream()
                    .map(matrix -> isBirth.test(to, from) == births ? Double.toString(matrix[to][from]) : "0.0")
                    .toList();
            return Formula.parse(
                    values.stream().distinct().count() == 1
                            ? values.get(0)
                            : "pick(" + name + ", " + String.join(", ", values) + ")",
                    keys.place());
        });
        for (int i = 0; i < matrices.size(); i++) {
            requireSurvival(
                    matrices.get(i),
                    isBirth,
                    stages,
                    files.stream().flatMap(List::stream).toList().get(i));
        }
        Chain chain = Chain.read(
                keys,
                List.copyOf(keys.get(STATES).entries().keySet()),
                files.stream().mapToInt(List::size).toArray());
        return new LifeCycleRates(
                        part.apply(true),
                        part.apply(false),
                        matrices.size() == 1
                                ? Optional.empty()
                                : Optional.of(new Driver(
                                        reader.declare(name, keys.place()),
                                        keys.place(),
                                        Optional.empty(),
                                        Distribution.of(chain),
                                        Driver.Per.REPLICATE,
                                        new SpatialPattern.Shared(),
                                        0,
                                        KeyValues.NONE)))
                .times(keys.get(MULTIPLY).get(OF_FECUNDITY), keys.get(MULTIPLY).get(OF_SURVIVAL));
    }

    private static double[][] inOrder(SquareTable table, List<String> stages) {
        Place place = table.lines().get(0).at(0);
        if (table.values().length != stages.size()) {
            throw place.error(
                    "the matrix has " + table.values().length + " rows, and there are " + stages.size() + " stages");
        }
        boolean named = stages.stream()
                .anyMatch(stage -> Names.match(stage, table.names()).isPresent());
        int[] rows = IntStream.range(0, stages.size())
                .map(stage -> !named
                        ? stage
                        : table.names()
                                .indexOf(Names.match(stages.get(stage), table.names())
                                        .orElseThrow(() -> place.error(
                                                "the matrix has no stage " + Names.quote(stages.get(stage))))))
                .toArray();
        return Arrays.stream(rows)
                .mapToObj(to -> Arrays.stream(rows)
                        .mapToDouble(from -> {
                            if (table.values()[to][from] < 0) {
                                throw table.lines()
                                        .get(to)
                                        .error("has " + Numbers.brief(table.values()[to][from])
                                                + "; a projection matrix has no negative entries");
                            }
                            return table.values()[to][from];
                        })
                        .toArray())
                .toArray(double[][]::new);
    }

    private static void requireSurvival(
            double[][] matrix, BiPredicate<Integer, Integer> isBirth, List<String> stages, YamlNode file) {
        for (int stage = 0; stage < matrix.length; stage++) {
            int from = stage;
            double sum = IntStream.range(0, matrix.length)
                    .filter(to -> !isBirth.test(to, from))
                    .mapToDouble(to -> matrix[to][from])
                    .sum();
            if (sum > 1 + 1e-9 && sum < 1 + 1e-3 * matrix.length / 2) {
                IntStream.range(0, matrix.length)
                        .filter(to -> !isBirth.test(to, from))
                        .forEach(to -> matrix[to][from] /= sum);
            } else if (sum > 1 + 1e-9) {
                throw file.place()
                        .error("in " + file.text() + ", survival from " + Names.quote(stages.get(from)) + " sums to "
                                + Numbers.brief(sum)
                                + "; it can be at most 1, so check which entries \"fecundity\" names");
            }
        }
    }
}
