package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * Some features of a vector file.
 *
 * @param layer of a file that has several
 * @param field the attribute that is wanted of them
 * @param wanted for each attribute, the values of which a feature must have one
 * @param condition a formula of their numeric attributes, which must hold too
 * @param crs the system of a file that states none
 */
public record FeatureSource(
        Place place,
        Path file,
        Optional<String> layer,
        Optional<String> field,
        Map<String, List<String>> wanted,
        Optional<Formula> condition,
        Optional<LandscapeDefinition.Crs> crs) {
    /** Which features to use. */
    private record Where(Map<String, List<String>> wanted, Optional<Formula> condition) {}

    static final ValueKind<LandscapeDefinition.Crs> SYSTEM = new ValueKind<>(
            "text", Shape.Single.TEXT, (node, around) -> new LandscapeDefinition.Crs(node.text(), node.place()));
    static final Key<LandscapeDefinition.Crs> CRS = Key.of(
                    "crs",
                    SYSTEM,
                    "Coordinate system",
                    "The file's coordinate system, such as `EPSG:27700`. It overrules a vector file's own, and serves a raster only if that states none.")
            .told("Its coordinate system is taken as {}.")
            .otherwise("the file's own");

    static final Section VECTOR_KEYS = Section.part();
    private static final Key<String> LAYER = VECTOR_KEYS.add(Key.of(
                    "layer",
                    ValueKinds.TEXT,
                    "Layer of the file",
                    "The layer to read, in a GeoPackage or an archive that has several. In KML it is a folder.")
            .told("The layer {} of that file is read."));
    static final Key<String> FIELD = VECTOR_KEYS.add(Key.of(
                    "field",
                    ValueKinds.TEXT,
                    "Attribute",
                    "In a layer, the attribute whose number takes the place of 1. For patches and their names, it is the attribute that names each feature.")
            .told("The attribute that is used is {}."));
    private static final ValueKind<Map<String, List<String>>> VALUES = ValueKinds.NAMES.byName();
    private static final Key<Where> WHERE = VECTOR_KEYS.add(Key.of(
                    "where",
                    new ValueKind<>(
                            "a formula, or values for each attribute",
                            Shape.either(Shape.Single.FORMULA, VALUES.shape()),
                            FeatureSource::where),
                    "Features to use",
                    "The features to use. Give the values that their attributes must have, as in `{owner: State}`, or a formula of their numeric attributes, as in `lanes >= 4`.")
            .told("Only the features for which {} holds are used.")
            .toldAsMap("Only the features with these attributes are used: {}.")
            .otherwise("all"));

    private static final Section KEYS =
            new Section("A file of patches or names", "patches.md#patches-that-are-already-drawn");
    private static final Key<Path> FILE = KEYS.addShort(Key.of(
                    "file",
                    ValueKinds.FILE,
                    "File",
                    "The file to read. It may be written alone, in place of the whole map.")
            .told("They are read from {}.")
            .required());
    static final ValueKind<FeatureSource> KIND = KEYS.with(VECTOR_KEYS)
            .with(CRS)
            .reading(keys -> read(keys, keys.get(FILE)))
            .called("a file, or a map of keys");

    static FeatureSource read(KeyReader keys, Path file) {
        Where where = keys.find(WHERE).orElse(new Where(Map.of(), Optional.empty()));
        return new FeatureSource(
                keys.place(), file, keys.find(LAYER), keys.find(FIELD), where.wanted, where.condition, keys.find(CRS));
    }

    private static Where where(YamlNode node, KeyReader around) {
        if (node.isMap()) {
            return new Where(VALUES.read(node, around), Optional.empty());
        }
        if (node.text().matches("(?s).*[\"'].*")) {
            throw node.error("compares text, which a formula cannot; write it as a map, as in where: {owner: State}");
        }
        return new Where(Map.of(), Optional.of(Formula.parse(node.text(), node.place())));
    }
}
