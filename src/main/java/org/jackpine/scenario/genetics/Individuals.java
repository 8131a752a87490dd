package org.jackpine.scenario.genetics;

import java.util.Optional;
import org.jackpine.io.Limits;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * What only a model of individuals has. Other models read it and take no notice, so that plans can compare the two.
 *
 * @param greatestAge the last age at which an animal breeds before it dies
 */
public record Individuals(int greatestAge, Optional<Genetics> genetics) {
    public static Individuals read(YamlNode root, ValueReader reader) {
        return new Individuals(
                reader.integer(root, "greatest_age", 1, Limits.YEARS, Integer.MAX_VALUE), Genetics.read(root, reader));
    }
}
