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
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** Projection matrices from tables, of which one is chosen each year: evenly, by weights, or by a Markov chain of states. */
public final class WholeMatrices {
    private WholeMatrices() {}

    /** The tables of each state. Without states, each table is one. */
    private static List<List<YamlNode>> files(YamlNode node) {
        List<List<YamlNode>> files =
                node.only("tables", "weights", "states", "transitions", "first", "fecundity", "multiply")
                                .oneOf("tables", "states")
                                .equals("tables")
                        ? node.get("tables").oneOrMore().stream().map(List::of).toList()
                        : node.entries("states").values().stream()
                                .map(YamlNode::oneOrMore)
                                .toList();
        if (files.isEmpty() || files.stream().anyMatch(List::isEmpty)) {
            throw node.error("needs at least one table" + (node.has("states") ? " for each state" : ""));
        }
        return files;
    }

    /** The stages that the first table names; none if it names none. */
    public static List<String> stages(YamlNode node, ValueReader reader) {
        return reader.square(files(node).get(0).get(0)).names();
    }

    /** The driver takes the given name, and its value is the place of the year's table among them all, from 0. */
    public static LifeCycleRates read(YamlNode node, String name, List<String> stages, ValueReader reader) {
        List<List<YamlNode>> files = files(node);
        List<double[][]> matrices = files.stream()
                .flatMap(List::stream)
                .map(file -> inOrder(reader.square(file), stages))
                .toList();
        BiPredicate<Integer, Integer> isBirth = births(node, stages);
        Function<Boolean, Formula[][]> part = births -> LifeCycleRates.build(stages.size(), (to, from) -> {
            List<String> values = matrices.stream()
                    .map(matrix -> isBirth.test(to, from) == births ? Double.toString(matrix[to][from]) : "0.0")
                    .toList();
            return Formula.parse(
                    values.stream().distinct().count() == 1
                            ? values.get(0)
                            : "pick(" + name + ", " + String.join(", ", values) + ")",
                    node.place());
        });
        for (int i = 0; i < matrices.size(); i++) {
            requireSurvival(
                    matrices.get(i),
                    isBirth,
                    stages,
                    files.stream().flatMap(List::stream).toList().get(i));
        }
        Chain chain = Chain.read(node, files.stream().mapToInt(List::size).toArray(), reader);
        return new LifeCycleRates(
                part.apply(true),
                part.apply(false),
                matrices.size() == 1
                        ? Optional.empty()
                        : Optional.of(new Driver(
                                reader.declare(name, node.place()),
                                node.place(),
                                Optional.empty(),
                                Distribution.of(chain),
                                Driver.Per.REPLICATE,
                                new SpatialPattern.Shared(),
                                0)));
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

    private static BiPredicate<Integer, Integer> births(YamlNode parent, List<String> stages) {
        YamlNode node = parent.find("fecundity")
                .orElseThrow(
                        () -> parent.error(
                                "needs \"fecundity\", to say which entries are births: first-row, none, or {from: [stages], to: [stages]}"));
        if (!node.isMap() && !node.isList()) {
            if (!node.text().matches("first-row|none")) {
                throw node.error("must be first-row, none, or {from: [stages], to: [stages]}");
            }
            return (to, from) -> to == 0 && node.text().equals("first-row");
        }
        Function<YamlNode, Function<String, List<Integer>>> side = block -> key -> block.only("from", "to")
                .find(key)
                .map(list -> list.oneOrMore().stream()
                        .map(name -> stages.indexOf(Names.match(name.text(), stages)
                                .orElseThrow(() -> name.place()
                                        .error("there is no stage " + Names.quote(name.text())
                                                + Names.suggest(name.text(), stages)))))
                        .toList())
                .orElseGet(() -> IntStream.range(0, stages.size()).boxed().toList());
        List<List<List<Integer>>> blocks = node.oneOrMore().stream()
                .map(side)
                .map(block -> List.of(block.apply("to"), block.apply("from")))
                .toList();
        return (to, from) -> blocks.stream()
                .anyMatch(block -> block.get(0).contains(to) && block.get(1).contains(from));
    }
}
