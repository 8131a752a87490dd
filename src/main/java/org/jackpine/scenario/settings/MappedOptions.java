package org.jackpine.scenario.settings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.gis.vector.Feature;
import org.jackpine.gis.vector.Features;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * The options that are the features of one vector file.
 *
 * @param byFeature by the feature's own name, in the order of the file
 */
public record MappedOptions(
        String name,
        Place place,
        Path file,
        Optional<String> layer,
        Optional<YamlNode> crs,
        Map<String, Options.Option> byFeature,
        List<String> chosen) {
    private static final int MOST = 2000;

    /** Those of a scenario. No other option is read, since only these bear on the landscape. */
    public static List<MappedOptions> of(KeyReader top) {
        return top.written(Options.KEY).entries().values().stream()
                .filter(node -> Options.FILE.under(node).isPresent())
                .map(node -> read(top.open(Options.KEYS, node)))
                .toList();
    }

    static MappedOptions read(KeyReader keys) {
        Features features = keys.reader().sources().features(keys.get(Options.FILE), keys.find(Options.LAYER));
        if (features.all().isEmpty() || features.all().size() > MOST) {
            keys.refuse(
                    Options.FILE,
                    "has " + features.all().size() + " features; it needs from 1 to the limit of " + MOST);
        }
        String given = keys.get(Options.COST).text();
        Optional<String> field = Double.isNaN(Numbers.parse(given))
                ? Optional.of(features.field(given, keys.get(Options.COST).place()))
                : Optional.empty();
        Map<String, Feature> byName = byName(features, keys.find(Options.NAME));
        OptionNames members = new OptionNames(byName.keySet());
        Map<String, Options.Option> options = new LinkedHashMap<>();
        byName.forEach((name, feature) -> {
            double cost = Numbers.parse(field.map(feature::get).orElse(given).strip());
            if (!(cost >= 0 && Double.isFinite(cost))) {
                throw features.place()
                        .error("the cost of " + Names.quote(name) + " is "
                                + Names.quote(field.map(feature::get).orElse(given))
                                + "; it must be a number, 0 or more");
            }
            options.put(
                    name,
                    new Options.Option(
                            keys.name(),
                            Optional.of(members.nameOf(name)),
                            keys.place(),
                            cost,
                            keys.get(Options.REQUIRES),
                            keys.get(Options.EXCLUDES),
                            Optional.of(feature)));
        });
        return new MappedOptions(
                keys.name(),
                keys.place(),
                keys.get(Options.FILE),
                keys.find(Options.LAYER),
                keys.find(Options.CRS),
                options,
                Options.chosen(keys));
    }

    private static Map<String, Feature> byName(Features features, Optional<YamlNode> attribute) {
        Optional<String> label = attribute
                .map(name -> features.field(name.text(), name.place()))
                .or(() -> Stream.of("name", "id")
                        .flatMap(name -> Names.match(name, features.fields()).stream())
                        .findFirst());
        Map<String, Feature> byName = new LinkedHashMap<>();
        for (Feature feature : features.all()) {
            String name = label.map(feature::get)
                    .orElse(Integer.toString(feature.number()))
                    .strip();
            if (name.isEmpty() || byName.put(name, feature) != null) {
                throw features.place()
                        .error("feature " + feature.number()
                                + (name.isEmpty() ? " has no name" : " repeats the name " + Names.quote(name))
                                + "; give the option a \"name\" field that tells them apart");
            }
        }
        return byName;
    }

    /** The name of the layer that holds each cell's feature, by its place in the file from 1. */
    public String positions() {
        return name + "_feature";
    }

    /** A formula of that layer, which is 1 in the chosen features. */
    public Formula inChosen() {
        Set<String> picked = new OptionNames(byFeature.keySet()).idsOf(chosen, "feature", place);
        return Formula.parse(
                byFeature.keySet().stream()
                        .map(feature -> picked.contains(feature) ? "1" : "0")
                        .collect(Collectors.joining(", ", "pick(" + positions() + ", 0, ", ")")),
                place);
    }
}
