package org.jackpine.scenario.environment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Formula;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.KeyedValues;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * A quantity that takes a new value each year: from its series where that has the year, and otherwise by chance.
 *
 * @param autocorrelation of its normal scores from one year to the next
 */
public record Driver(
        String name,
        Place place,
        Optional<KeyedValues> series,
        Distribution distribution,
        Per per,
        SpatialPattern across,
        double autocorrelation) {
    /** Which replicates have the same values. */
    public enum Per {
        REPLICATE,
        RUN
    }

    private static final List<String> FAMILIES = List.of("normal", "lognormal", "beta", "uniform");
    private static final List<String> PATTERNS = List.of("per", "across", "autocorrelation");

    /** Whether chance has a part in any of its values. */
    public boolean isRandom() {
        return !distribution.isConstant();
    }

    public static Driver read(YamlNode node, Schedule schedule, ValueReader reader) {
        boolean listed = node.has("series");
        node.only(Stream.of(listed ? List.of("column", "otherwise") : FAMILIES, PATTERNS, List.of("series"))
                .flatMap(List::stream)
                .toList());
        Optional<KeyedValues> series = node.find("series")
                .map(file -> reader.sources()
                        .keyed(
                                ValueReader.existingFile(file),
                                Optional.of("year"),
                                node.find("column").map(YamlNode::text)));
        YamlNode chance = node.find("otherwise")
                .filter(YamlNode::isMap)
                .map(map -> map.only(Stream.concat(FAMILIES.stream(), PATTERNS.stream())
                                .toList())
                        .overriddenBy(node))
                .orElse(node);
        Distribution distribution = series.map(values -> otherwise(node, values, schedule, reader))
                .orElseGet(() -> Distribution.read(node, reader));
        return new Driver(
                reader.declare(node.key(), node.place()),
                node.place(),
                series,
                distribution,
                chance.find("per").map(per -> per.choice(Per.class)).orElse(Per.REPLICATE),
                chance.find("across").map(across -> across(across, reader)).orElseGet(SpatialPattern.Shared::new),
                chance.find("autocorrelation")
                        .map(value -> reader.number(value, -1, 1))
                        .orElse(0.0));
    }

    private static Distribution otherwise(YamlNode node, KeyedValues series, Schedule schedule, ValueReader reader) {
        List<String> lacking = IntStream.rangeClosed(schedule.start() + 1, schedule.end())
                .filter(year ->
                        series.byPatch().values().stream().anyMatch(values -> !values.containsKey((double) year)))
                .mapToObj(Integer::toString)
                .toList();
        Optional<Distribution> given = node.find("otherwise")
                .map(value ->
                        value.isMap() ? Distribution.read(value, reader) : Distribution.constant(reader.number(value)));
        if (lacking.isEmpty()) {
            return Distribution.constant(0);
        }
        return given.orElseThrow(() -> node.error("has no value in " + series.place() + " for " + Names.list(lacking)
                + "; add the years, or give \"otherwise\" a distribution or a number for them"));
    }

    private static SpatialPattern across(YamlNode node, ValueReader reader) {
        if (node.isMap()) {
            if (node.only("distance", "shape", "peak", "matrix")
                    .oneOf("distance", "matrix")
                    .equals("matrix")) {
                return new SpatialPattern.ByMatrix(
                        reader.square(node.only("matrix").get("matrix")));
            }
            return new SpatialPattern.ByDistance(
                    reader.metres(node.get("distance")),
                    node.find("shape").map(reader::positive).orElse(1.0),
                    node.find("peak").map(peak -> reader.number(peak, 0, 1)).orElse(1.0));
        }
        return switch (node.text()) {
            case "shared" -> new SpatialPattern.Shared();
            case "independent" -> new SpatialPattern.Independent();
            default -> {
                if (Formula.isName(node.text())) {
                    throw node.error("must be shared, independent, or a length such as 20 km");
                }
                yield new SpatialPattern.ByDistance(reader.metres(node), 1, 1);
            }
        };
    }
}
