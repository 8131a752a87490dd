package org.jackpine.scenario.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.WholeMatrices;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * The life stages, in order, and the ways in which a file refers to them.
 *
 * @param within for each, the longer stage of a life table that it is one year of, or else its own name
 */
public record Stages(List<String> names, List<String> within) {
    /** From the file's list, or from its life table or matrices. */
    public static Stages of(YamlNode root, ValueReader reader) {
        if (root.has("life_table")) {
            root.find("stages").ifPresent(node -> {
                throw node.error("cannot stand beside \"life_table\", which gives the stages");
            });
            LifeTable table = LifeTable.read(root.get("life_table"), reader);
            return new Stages(table.names(), table.stages());
        }
        List<String> named = root.find("matrices")
                .filter(node -> !root.has("stages"))
                .map(node -> WholeMatrices.stages(node, reader))
                .orElse(List.of());
        return named.isEmpty() || named.size() > Limits.STAGES ? read(root.get("stages")) : new Stages(named, named);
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

    /** Which stages a list names; all of them if there is no list. */
    public boolean[] chosen(Optional<YamlNode> list) {
        boolean[] chosen = new boolean[count()];
        Arrays.fill(chosen, list.isEmpty());
        list.ifPresent(node -> node.oneOrMore()
                .forEach(name -> Arrays.stream(all(name.text(), name.place())).forEach(stage -> chosen[stage] = true)));
        return chosen;
    }

    /** A weight for each stage, from a map of formulas or from a list, which gives 1. Stages left out have 0. */
    List<Formula> weights(YamlNode node, ValueReader reader) {
        if (node.isMap()) {
            return formulas(node, 0, reader);
        }
        boolean[] chosen = chosen(Optional.of(node));
        return IntStream.range(0, count())
                .mapToObj(stage -> Formula.of(chosen[stage] ? 1 : 0, node.place()))
                .toList();
    }

    /** Multipliers for a matrix under a key: one formula for all its entries, or a matrix in which 1 is the default. */
    public Formula[][] multipliers(YamlNode parent, String key, ValueReader reader) {
        return parent.find(key)
                .filter(node -> node.isMap() || node.isList())
                .map(node -> matrix(node, 1, reader))
                .orElseGet(() -> filled(reader.formula(parent, key, 1)));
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

    /** A matrix, from rows (to) of columns (from), or from a map of "from -> to" entries and a default for the rest. */
    Formula[][] matrix(YamlNode node, double otherwise, ValueReader reader) {
        Formula[][] matrix = filled(Formula.of(otherwise, node.place()));
        if (node.isMap()) {
            node.entries().forEach((key, value) -> {
                int arrow = key.indexOf("->");
                if (arrow < 0) {
                    throw value.error("must name two stages, as in \"juvenile -> adult\"");
                }
                matrix[indexOf(key.substring(arrow + 2).strip(), value.place())][
                                indexOf(key.substring(0, arrow).strip(), value.place())] =
                        reader.formula(value);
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

    Formula[][] filled(Formula entry) {
        Formula[][] matrix = new Formula[count()][count()];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, entry));
        return matrix;
    }
}
