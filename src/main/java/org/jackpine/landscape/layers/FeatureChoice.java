package org.jackpine.landscape.layers;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.formula.Formula;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.QuantityGraph;
import org.jackpine.formula.Scope;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.table.Column;
import org.jackpine.scenario.environment.FeatureSource;

/** Reads the features that a scenario asks for. */
public final class FeatureChoice {
    private FeatureChoice() {}

    public static Features read(FeatureSource source, Path file, Journal journal) {
        Features all = Features.read(file, source.layer(), source.crs().isEmpty(), journal);
        Features chosen = source.crs().isEmpty()
                ? all
                : all.in(MapMetric.named(
                                source.crs().get().name(), source.crs().get().place())
                        .system());
        for (Map.Entry<String, List<String>> wanted : source.wanted().entrySet()) {
            String field = all.field(wanted.getKey(), source.place());
            Set<String> present = all.all().stream()
                    .map(feature -> feature.get(field))
                    .collect(Collectors.toCollection(TreeSet::new));
            Set<String> keys = present.stream().map(FeatureChoice::comparable).collect(Collectors.toSet());
            wanted.getValue().stream()
                    .filter(value -> !keys.contains(comparable(value)))
                    .forEach(value -> journal.warn(source.place()
                            .say("no feature of " + file + " has " + Names.quote(value) + " in " + Names.quote(field)
                                    + Names.suggest(value, present))));
            Set<String> values =
                    wanted.getValue().stream().map(FeatureChoice::comparable).collect(Collectors.toSet());
            chosen = chosen.only(feature -> values.contains(comparable(feature.get(field))));
        }
        Features used = source.condition().isEmpty()
                ? chosen
                : meeting(source.condition().get(), chosen, journal);
        used.acrossTheDateLine().stream()
                .findFirst()
                .ifPresent(
                        feature -> journal.warn(
                                used.place()
                                        .say(
                                                "feature " + feature.number()
                                                        + " has a side that was drawn the long way round the Earth; if it is meant to cross the date line, give its longitudes from 0 to 360, or use a projected copy, or cut it there with: ogr2ogr -wrapdateline")));
        return used;
    }

    /** Text is compared without case, and numbers by value. Formats differ on whether a truth is a word or 1 and 0. */
    private static String comparable(String value) {
        double number = number(value.strip());
        return Double.isNaN(number)
                ? Normalizer.normalize(value.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT)
                : Numbers.full(number);
    }

    /** A feature that lacks a value which the formula needs does not meet it. */
    private static Features meeting(Formula condition, Features features, Journal journal) {
        QuantityGraph graph = new QuantityGraph(features.all().size());
        Scope scope = new Scope(graph);
        features.fields()
                .forEach(field -> scope.offer(Formula.isName(field) ? field : Names.identifier(field), () -> {
                    double[] values = numbers(features, field, condition.place());
                    long blank = Arrays.stream(values).filter(Double::isNaN).count();
                    if (blank > 0) {
                        journal.warn(condition
                                .place()
                                .say(Names.count(blank, "feature") + " of "
                                        + features.place().file() + " lack a value of " + Names.quote(field)
                                        + ", so no comparison with it chooses them"));
                    }
                    return graph.wide(0, i -> values[i]);
                }));
        Quantity holds = scope.compile(condition);
        return new Features(
                features.place(),
                features.fields(),
                IntStream.range(0, features.all().size())
                        .filter(i -> Math.abs(holds.at(i)) > 0)
                        .mapToObj(features.all()::get)
                        .toList(),
                features.system());
    }

    /** Each feature's value of a field, with NaN where it has none. */
    static double[] numbers(Features features, String field, Place askedAt) {
        return features.all().stream()
                .mapToDouble(feature -> {
                    String text = feature.get(field).strip();
                    double value = number(text);
                    if (Double.isNaN(value) && !Column.isMissing(text)) {
                        throw askedAt.error("the field " + Names.quote(field) + " of "
                                + features.place().file() + " is " + Names.quote(text) + " in feature "
                                + feature.number()
                                + ", which is not a number; to choose features by text, write where: {" + field
                                + ": VALUE}");
                    }
                    return value;
                })
                .toArray();
    }

    private static double number(String text) {
        return text.equalsIgnoreCase("true") ? 1 : text.equalsIgnoreCase("false") ? 0 : Numbers.parse(text);
    }
}
