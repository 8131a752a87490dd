package org.jackpine.scenario.environment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The correlation of two drivers' normal scores in the same year and patch. */
public record Correlation(Place place, String first, String second, double value) {
    public static final Key<List<Correlation>> KEY = Key.of(
                    "correlations",
                    new ValueKind<>(
                            "a list of `[driver, driver, correlation]`",
                            new Shape.Items(new Shape.Items(Shape.Single.FORMULA, 3), 0),
                            (node, top) -> read(node, top.get(Driver.KEY), top.reader())),
                    "Correlations",
                    "Pairs of drivers that rise and fall together, each with a correlation from −1 to 1.")
            .told("The normal scores of some drivers are correlated, as {} shows.")
            .emptyByDefault();

    private static List<Correlation> read(YamlNode node, List<Driver> drivers, ValueReader reader) {
        Set<Set<String>> pairs = new HashSet<>();
        List<Correlation> correlations = new ArrayList<>();
        for (YamlNode item : node.items()) {
            if (!item.isList() || item.items().size() != 3) {
                throw item.error("takes two drivers and their correlation in each item, as in [[rain, heat, -0.4]]");
            }
            Driver a = named(item.items().get(0), drivers);
            Driver b = named(item.items().get(1), drivers);
            if (a.name().equals(b.name()) || !pairs.add(Set.of(a.name(), b.name()))) {
                throw item.error("must name each pair of different drivers once");
            }
            if (a.per() != b.per() || !a.across().equals(b.across())) {
                throw item.error("joins " + a.name() + " and " + b.name()
                        + ", which must then have the same \"per\" and \"across\"");
            }
            correlations.add(new Correlation(
                    item.place(), a.name(), b.name(), reader.number(item.items().get(2), -1, 1)));
        }
        return List.copyOf(correlations);
    }

    private static Driver named(YamlNode node, List<Driver> drivers) {
        return drivers.stream()
                .filter(driver -> driver.name().equals(node.text()))
                .findFirst()
                .orElseThrow(() -> node.place()
                        .error("there is no driver " + Names.quote(node.text())
                                + Names.suggest(
                                        node.text(),
                                        drivers.stream().map(Driver::name).toList())));
    }
}
