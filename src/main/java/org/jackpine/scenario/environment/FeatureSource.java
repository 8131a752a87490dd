package org.jackpine.scenario.environment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.io.Place;
import org.jackpine.scenario.yaml.ValueReader;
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
        Optional<LandscapePlan.Crs> crs) {
    static final List<String> KEYS = List.of("file", "layer", "field", "where", "crs");

    static FeatureSource read(YamlNode node, Path file) {
        Optional<YamlNode> where = node.find("where");
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        where.filter(YamlNode::isMap)
                .ifPresent(map -> map.entries()
                        .forEach((field, values) -> wanted.put(
                                field,
                                values.oneOrMore().stream().map(YamlNode::text).toList())));
        return new FeatureSource(
                node.place(),
                file,
                node.find("layer").map(YamlNode::text),
                node.find("field").map(YamlNode::text),
                wanted,
                where.filter(it -> !it.isMap()).map(it -> {
                    if (it.text().matches("(?s).*[\"'].*")) {
                        throw it.error(
                                "compares text, which a formula cannot; write it as a map, as in where: {owner: State}");
                    }
                    return Formula.parse(it.text(), it.place());
                }),
                node.find("crs").map(name -> new LandscapePlan.Crs(name.text(), name.place())));
    }

    /** From a file's name alone, or from a map of the keys. */
    static FeatureSource read(YamlNode node) {
        return read(
                node, ValueReader.existingFile(node.isMap() ? node.only(KEYS).get("file") : node));
    }
}
