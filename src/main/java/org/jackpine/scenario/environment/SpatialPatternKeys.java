package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.YamlNode;

/** The keys that say how a driver varies from patch to patch. */
final class SpatialPatternKeys {
    private enum Basis implements Form {
        DISTANCE,
        MATRIX;

        @Override
        public String words() {
            return this == DISTANCE ? "a correlation by distance" : "a table of correlations";
        }
    }

    private static final Section KEYS = new Section("A correlation between patches", "chance.md#good-and-bad-years")
            .formedBy(node -> Optional.of(basis(node)));
    private static final Key<Double> DISTANCE = KEYS.add(Key.of(
                    "distance",
                    ValueKinds.METRES,
                    "Distance",
                    "Two patches that lie d apart have the correlation peak × exp(−(d / distance)^shape).")
            .told("For two patches d apart the correlation is P × exp(−(d / D)^S), where D is {}.")
            .onlyFor(Basis.DISTANCE));
    private static final Key<Double> SHAPE = KEYS.add(Key.of(
                    "shape",
                    ValueKinds.POSITIVE,
                    "Shape",
                    "The power to which d / distance is raised. A larger one makes the correlation fall later and more steeply.")
            .toldAlways()
            .told("S is {}.")
            .byDefault("1")
            .onlyFor(Basis.DISTANCE));
    private static final Key<Double> PEAK = KEYS.add(
            Key.of("peak", ValueKinds.number(0, 1), "Peak", "The correlation of two patches that lie side by side.")
                    .toldAlways()
                    .told("P is {}.")
                    .byDefault("1")
                    .onlyFor(Basis.DISTANCE));
    private static final Key<Path> MATRIX = KEYS.add(Key.of(
                    "matrix",
                    ValueKinds.FILE,
                    "Table of correlations",
                    "In place of `distance`, a square table with the correlation of each pair of patches.")
            .told("The correlations are those of {}.")
            .onlyFor(Basis.MATRIX));
    private static final ValueKind<SpatialPattern> MAP = KEYS.reading(SpatialPatternKeys::ofKeys);

    static final ValueKind<SpatialPattern> KIND = new ValueKind<>(
            "`shared`, `independent`, a length, or a map of keys",
            Shape.either(new Shape.Choice(List.of("shared", "independent")), Shape.Single.LENGTH, MAP.shape()),
            SpatialPatternKeys::read);

    private SpatialPatternKeys() {}

    private static Basis basis(YamlNode node) {
        return MATRIX.under(node).isPresent() ? Basis.MATRIX : Basis.DISTANCE;
    }

    private static SpatialPattern ofKeys(KeyReader keys) {
        return keys.oneOf(List.of(DISTANCE, MATRIX)).equals(MATRIX)
                ? new SpatialPattern.ByMatrix(keys.reader().square(keys.written(MATRIX)))
                : new SpatialPattern.ByDistance(keys.get(DISTANCE), keys.get(SHAPE), keys.get(PEAK));
    }

    private static SpatialPattern read(YamlNode node, KeyReader around) {
        if (node.isMap()) {
            return MAP.read(node, around);
        }
        return switch (node.text()) {
            case "shared" -> new SpatialPattern.Shared();
            case "independent" -> new SpatialPattern.Independent();
            default -> {
                if (Formula.isName(node.text())) {
                    throw node.error("must be shared, independent, or a length such as 20 km");
                }
                yield new SpatialPattern.ByDistance(around.reader().metres(node), 1, 1);
            }
        };
    }
}
