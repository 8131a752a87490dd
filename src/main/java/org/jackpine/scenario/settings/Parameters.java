package org.jackpine.scenario.settings;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.OrderOfUse;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A scenario's parameters.
 *
 * @param formulas in order; each may use those before it
 * @param values what the formulas come to
 * @param inNumbers the names that went into plain numbers, such as a driver's mean, directly or through others
 * @param unused those that no formula mentions, with where they stand
 * @param mentioned every name that some formula uses
 */
public record Parameters(
        Map<String, Formula> formulas,
        Map<String, Double> values,
        Set<String> inNumbers,
        Map<String, Place> unused,
        Set<String> mentioned) {
    public static final Key<YamlNode> KEY = Key.of(
                    "parameters",
                    ValueKinds.written(
                            "for each name, a number or a map of keys", Shape.named(ParameterKeys.KIND.shape())),
                    "Parameters",
                    "Named numbers that any formula can use, and that a plan, `--set`, `sweep` or `solve` can change. Each may be a formula of those before it.")
            .toldAsMap("A formula can use any of these parameters.")
            .overridden(Key.Overriding.IN_ORDER_OF_USE)
            .emptyByDefault();

    /** The parameters that these formulas rest on, directly or through other parameters. */
    public Set<String> behind(Collection<Formula> users) {
        return behind(
                users.stream().flatMap(formula -> formula.names().stream()).toList(), formulas);
    }

    public static Set<String> behind(Collection<String> names, Map<String, Formula> formulas) {
        Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        wanted.addAll(names);
        Set<String> found = new TreeSet<>();
        List<String> order = List.copyOf(formulas.keySet());
        for (int i = order.size() - 1; i >= 0; i--) {
            if (wanted.contains(order.get(i))) {
                found.add(order.get(i));
                wanted.addAll(Objects.requireNonNull(formulas.get(order.get(i))).names());
            }
        }
        return found;
    }

    /** Reads the file's parameters. A set value takes the place of a formula, and so does the mean of a drawn column. */
    public static Map<String, Formula> read(KeyReader top, Map<String, Double> given, Draws draws) {
        ValueReader reader = top.reader();
        Map<String, YamlNode> own = top.get(KEY).entries();
        Map<String, Double> settings = new HashMap<>(given);
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        draws.parameters().forEach((name, source) -> {
            settings.putIfAbsent(name, draws.mean(source));
            if (!own.containsKey(name)) {
                entries.put(
                        name, new YamlNode(draws.tables().get(source.table()).place(), name, "0"));
            }
        });
        // A plan's value for a column of draws stands last, though the model's formulas may use that column.
        entries.putAll(OrderOfUse.of(
                own,
                Stream.concat(top.get(Draws.KEY).parameters().keySet().stream(), own.keySet().stream())
                        .toList()));
        Map<String, Formula> formulas = new LinkedHashMap<>();
        entries.forEach((name, node) -> {
            KeyReader keys = top.open(ParameterKeys.KEYS, node);
            Formula written = reader.formula(keys.get(ParameterKeys.VALUE));
            Double set = settings.get(name);
            Formula formula = set == null ? written : Formula.of(set, node.place());
            double value = formula.evaluate(reader.values());
            if (!Double.isFinite(value)) {
                throw node.error("is " + Numbers.brief(value) + "; it must be a number");
            }
            formulas.put(reader.declare(name, node.place()), formula);
            reader.values().put(name, value);
            keys.values();
        });
        return formulas;
    }

    /** The parameters, once everything that could use them has been read. */
    public static Parameters of(Map<String, Formula> formulas, ValueReader reader) {
        Map<String, Place> unused = new LinkedHashMap<>(reader.declared());
        unused.keySet().removeIf(name -> !formulas.containsKey(name) || reader.isMeant(name));
        return new Parameters(
                Collections.unmodifiableMap(formulas),
                Collections.unmodifiableMap(reader.values()),
                behind(reader.inNumbers(), formulas),
                unused,
                reader.mentioned());
    }
}
