package org.jackpine.scenario.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * The life stages, in order, and the ways in which a file refers to them.
 *
 * @param within for each, the longer stage of a life table that it is one year of, or else its own name
 */
public record Stages(List<String> names, List<String> within) {
    public static final Key<Stages> KEY = Key.of(
                    "stages",
                    new ValueKind<>("a list of names", Shape.oneOrMore(Shape.Single.STAGE), (node, top) -> read(node)),
                    "Stages, in order",
                    "The stages that an animal passes through, such as `young` and `adult`.")
            .told("The stages of life, in order, are {}.")
            .otherwise("those of `life_table` or `matrices`");

    /** From the file's list, or from its life table or matrices. */
    public static Stages of(KeyReader around) {
        KeyReader top = around.top();
        if (top.has(LifeTable.KEY)) {
            top.refuse(KEY, "cannot stand beside \"life_table\", which gives the stages");
            return new Stages(
                    top.get(LifeTable.KEY).names(), top.get(LifeTable.KEY).stages());
        }
        List<String> named = top.has(KEY) || !top.has(WholeMatrices.KEY) ? List.of() : WholeMatrices.stages(top);
        return named.isEmpty() || named.size() > Limits.STAGES ? top.get(KEY) : new Stages(named, named);
    }

    /** The stage of a name, or all the years of a life table's stage. */
    private int[] all(String name, Place place) {
        int[] years = IntStream.range(0, count())
                .filter(stage -> within.get(stage).equals(name))
                .toArray();
        return years.length > 0 ? years : new int[] {indexOf(name, place)};
    }

    /** As {@link #formulas}, for numbers of animals, which a longer stage's years share evenly. */
    public List<Formula> numbers(YamlNode node, ValueReader reader) {
        List<Formula> formulas = new ArrayList<>(formulas(node, 0, reader));
        node.entries().forEach((name, value) -> {
            int[] years = all(name, value.place());
            Arrays.stream(years)
                    .forEach(stage -> formulas.set(
                            stage, reader.formula(value).times(Formula.of(1.0 / years.length, value.place()))));
        });
        return List.copyOf(formulas);
    }

    public int count() {
        return names.size();
    }

    public String name(int stage) {
        return names.get(stage);
    }

    private static Stages read(YamlNode node) {
        List<String> names = node.oneOrMore().stream().map(YamlNode::text).toList();
        if (names.isEmpty() || names.size() > Limits.STAGES) {
            throw node.error("has " + names.size() + " stages; it needs from 1 to the limit of " + Limits.STAGES);
        }
        for (String name : names) {
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw node.error("has " + Names.quote(name) + " twice");
            }
        }
        return new Stages(names, names);
    }

    int indexOf(String name, Place place) {
        if (!names.contains(name)) {
            throw place.error("there is no stage " + Names.quote(name) + Names.suggest(name, names));
        }
        return names.indexOf(name);
    }

    /** Which stages a list names. */
    boolean[] chosen(YamlNode list) {
        boolean[] chosen = new boolean[count()];
        list.oneOrMore()
                .forEach(name -> Arrays.stream(all(name.text(), name.place())).forEach(stage -> chosen[stage] = true));
        return chosen;
    }

    /** The stage of a name, or all the years of a life table's stage. */
    public boolean[] named(String name, Place place) {
        return chosen(new YamlNode(place, name, name));
    }

    public boolean[] every() {
        boolean[] every = new boolean[count()];
        Arrays.fill(every, true);
        return every;
    }

    /** A weight for each stage, from a map of formulas or from a list, which gives 1. Stages left out have 0. */
    List<Formula> weights(YamlNode node, ValueReader reader) {
        if (node.isMap()) {
            return formulas(node, 0, reader);
        }
        boolean[] chosen = chosen(node);
        return IntStream.range(0, count())
                .mapToObj(stage -> Formula.of(chosen[stage] ? 1 : 0, node.place()))
                .toList();
    }

    /** Multipliers for a matrix: one formula for all its entries, or a matrix in which 1 is the default. */
    Formula[][] multipliers(YamlNode node, ValueReader reader) {
        return node.isMap() || node.isList() ? matrix(node, 1, reader) : filled(reader.formula(node));
    }

    /** A formula for each stage, from one formula for all or a map by stage, in which those left out take a default. */
    public List<Formula> formulas(YamlNode node, double otherwise, ValueReader reader) {
        if (!node.isMap()) {
            return Collections.nCopies(count(), reader.formula(node));
        }
        List<Formula> formulas = new ArrayList<>(Collections.nCopies(count(), Formula.of(otherwise, node.place())));
        node.entries()
                .forEach((name, value) -> Arrays.stream(all(name, value.place()))
                        .forEach(stage -> formulas.set(stage, reader.formula(value))));
        return List.copyOf(formulas);
    }

    /** A place in a matrix. */
    public record Entry(int to, int from) {}

    /** The place that "from -> to" names. */
    public Entry entry(String written, Place place) {
        return new Entry(indexOf(Arrows.to(written), place), indexOf(Arrows.from(written), place));
    }

    /** A matrix, from rows (to) of columns (from), or from a map of "from -> to" entries and a default for the rest. */
    public Formula[][] matrix(YamlNode node, double otherwise, ValueReader reader) {
        Formula[][] matrix = filled(Formula.of(otherwise, node.place()));
        if (node.isMap()) {
            node.entries().forEach((key, value) -> {
                if (!key.contains("->")) {
                    throw value.error("must name two stages, as in \"juvenile -> adult\"");
                }
                Entry entry = entry(key, value.place());
                matrix[entry.to][entry.from] = reader.formula(value);
            });
            return matrix;
        }
        List<YamlNode> rows = node.oneOrMore();
        if (rows.size() != count()) {
            throw node.error("has " + rows.size() + " row(s); it needs " + count() + ", one for each stage");
        }
        for (int to = 0; to < count(); to++) {
            List<YamlNode> row = rows.get(to).oneOrMore();
            if (row.size() != count()) {
                throw rows.get(to)
                        .error("has " + row.size() + " entries in row " + (to + 1) + "; it needs " + count()
                                + ", one for each stage"
                                + (row.size() > count() ? " (write decimals with a point)" : ""));
            }
            for (int from = 0; from < count(); from++) {
                matrix[to][from] = reader.formula(row.get(from));
            }
        }
        return matrix;
    }

    public Formula[][] filled(Formula entry) {
        Formula[][] matrix = new Formula[count()][count()];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, entry));
        return matrix;
    }
}
