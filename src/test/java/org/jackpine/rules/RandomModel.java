package org.jackpine.rules;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jackpine.testing.Folder;

/**
 * A small scenario file, made up from a seed. Its animals are eggs, young and adults, counted after breeding. The same
 * model can be written in several forms, and with a patch deleted.
 */
final class RandomModel {
    /** The ways of writing one life cycle. */
    enum Form {
        MATRIX,
        LIFE_TABLE,
        SEASONS
    }

    /** The kinds of landscape. */
    enum Land {
        ONE,
        TABLE,
        MAP,
        CHANGING_MAP
    }

    /** The keys that belong in a season, if there are seasons. */
    private static final List<String> LATE_IN_YEAR = List.of("density", "dispersal", "management");

    private static final int PATCHES = 3;

    final Land land;
    final Set<Feature> features = EnumSet.noneOf(Feature.class);

    /** By stage, the formulas of the survival through a year and of the young at its end. */
    final String[] survival;

    final String[] fecundity;

    private final SplittableRandom random;
    private final Map<String, String> plain = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> maps = new LinkedHashMap<>();
    private final int[][] places = new int[PATCHES][];

    RandomModel(long seed, List<Land> lands, Predicate<Feature> allowed) {
        this.random = new SplittableRandom(seed);
        this.land = lands.get(random.nextInt(lands.size()));
        this.survival = new String[] {number(0.3, 0.6), number(0.5, 0.8), number(0.6, 0.85)};
        this.fecundity = new String[] {number(0, 0.4), number(0.4, 1)};
        Arrays.setAll(places, patch ->
                new int[] {random.nextInt(900), random.nextInt(900), 10 + random.nextInt(60), 1 + random.nextInt(3)});
        set("format", "1");
        set("years", whole(3, 8));
        set("seed", whole(1, 1000));
        set("replicates", "20");
        set("animals", pick("counts", "continuous", "individuals"));
        set("density", "none");
        set("initial", "{egg: " + whole(0, 9) + ", young: " + whole(0, 9) + ", adult: " + whole(1, 20) + "}");
        put("risk", "threshold", whole(1, 12));
        for (Feature feature : Feature.values()) {
            if (random.nextInt(4) == 0
                    && allowed.test(feature)
                    && (land != Land.ONE || !feature.is(Feature.Trait.NEEDS_PATCHES))) {
                features.add(feature);
                feature.addTo(this);
            }
        }
    }

    String number(double least, double most) {
        return String.format(Locale.ROOT, "%.2f", random.nextDouble(least, most));
    }

    String whole(int least, int most) {
        return Integer.toString(random.nextInt(least, most + 1));
    }

    String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    String get(String key) {
        return plain.getOrDefault(key, "");
    }

    void set(String key, String yaml) {
        plain.put(key, yaml);
    }

    /** Sets one entry of a key that holds a map. */
    void put(String key, String name, String yaml) {
        maps.computeIfAbsent(key, any -> new LinkedHashMap<>()).put(name, yaml);
    }

    Path write(Folder folder, Form form) {
        return write(folder, form, 0);
    }

    /** Writes it without the row, or the cells, of a patch. Patches count from 1. */
    Path write(Folder folder, Form form, int deleted) {
        Map<String, String> keys = new LinkedHashMap<>(plain);
        maps.forEach((key, entries) -> keys.put(key, flow(entries)));
        keys.put("landscape", landscape(folder, deleted));
        String moves =
                String.format("{egg -> young: '%s', young -> adult: '%s', adult -> adult: '%s'}", (Object[]) survival);
        if (form == Form.LIFE_TABLE) {
            keys.put(
                    "life_table",
                    String.format(
                            "{census: after-breeding, stages: {egg: {years: 1, survival: '%s'}, young: {years: 1, survival: '%s', fecundity: '%s'}, adult: {survival: '%s', fecundity: '%s'}}}",
                            survival[0], survival[1], fecundity[0], survival[2], fecundity[1]));
        } else if (form == Form.MATRIX) {
            keys.put("stages", "[egg, young, adult]");
            keys.put("survival", moves);
            keys.put(
                    "fecundity",
                    String.format(
                            "{egg -> egg: '(%s) * (%s)', young -> egg: '(%s) * (%s)', adult -> egg: '(%s) * (%s)'}",
                            survival[0], fecundity[0], survival[1], fecundity[1], survival[2], fecundity[1]));
        } else {
            keys.put("stages", "[egg, young, adult]");
            Map<String, String> winter = new LinkedHashMap<>(Map.of("survival", moves));
            Optional.ofNullable(keys.remove("variation")).ifPresent(yaml -> winter.put("variation", yaml));
            Map<String, String> summer = new LinkedHashMap<>(Map.of(
                    "fecundity", String.format("{young -> egg: '%s', adult -> egg: '%s'}", (Object[]) fecundity)));
            LATE_IN_YEAR.stream().filter(keys::containsKey).forEach(key -> summer.put(key, keys.remove(key)));
            keys.put("seasons", "{winter: " + flow(winter) + ", summer: " + flow(summer) + "}");
        }
        return folder.write(
                "model.yaml",
                keys.entrySet().stream()
                        .map(key -> key.getKey() + ": " + key.getValue() + "\n")
                        .collect(Collectors.joining()));
    }

    /** Every patch has the variable q, from 1 to 3. On a changing map, a bridge joins the first two in the third year. */
    private String landscape(Folder folder, int deleted) {
        if (land == Land.ONE) {
            return "{capacity: " + places[0][2] + "}";
        }
        if (land == Land.TABLE) {
            folder.write(
                    "patches.csv",
                    IntStream.rangeClosed(1, PATCHES)
                            .filter(id -> id != deleted)
                            .mapToObj(id -> id
                                    + Arrays.stream(places[id - 1])
                                            .mapToObj(value -> "," + value)
                                            .collect(Collectors.joining())
                                    + "\n")
                            .collect(Collectors.joining("", "id,x,y,capacity,q\n", "")));
            return "{patches: patches.csv}";
        }
        folder.grid(
                "q.asc",
                "1 1 9 2 2 2 / 1 0 0 0 2 0 / 0 0 0 0 0 0 / 0 3 3 0 0 0".replace(Integer.toString(deleted), "0"));
        return "{layers: {q: q.asc}, crs: metres, habitat: 'q > 0 and (q < 9 or year >= " + (land == Land.MAP ? 99 : 3)
                + ")', neighbourhood: 100 m, capacity: " + places[0][2] / 3.0 + "}";
    }

    private static String flow(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
