package org.jackpine.scenario.keys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.reference.DeclaredKey;
import org.jackpine.testing.Folder;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The models of key-trials.yml, and the places and values at which a declared key can be tried in them. */
final class TrialModels {
    /** One map of one model, in which a key can stand. */
    record Site(String title, Map<String, Object> model, List<String> path) {
        Optional<Object> value(String key) {
            return Optional.ofNullable(at(model, path).get(key));
        }

        String nameOf(String key) {
            return path.isEmpty() ? key : String.join(".", path) + "." + key;
        }

        @Override
        public String toString() {
            return "'" + title + "' at " + path;
        }

        /** The model with a value there, or with none if it is null. */
        Map<String, Object> with(String key, Object value) {
            return changed(model, Stream.concat(path.stream(), Stream.of(key)).toList(), value);
        }

        Site holding(Animals animals) {
            return new Site(title, changed(model, List.of(Animals.KEY.name()), animals.word()), path);
        }
    }

    private static final Map<String, Object> FILE =
            map(new Load(LoadSettings.builder().build())
                    .loadFromString(Folder.read(Path.of("src/test/resources/key-trials.yml"))));
    private static final Map<String, Object> MODELS = map(FILE.get("models"));

    private TrialModels() {}

    static Map<String, Object> part(String name) {
        return map(FILE.get(name));
    }

    /** A season's keys are tried by putting each model's whole year into one. */
    static List<Site> sites(DeclaredKey declared) {
        List<String> path = declared.path();
        boolean inSeason = path.size() > 2 && path.get(0).equals(Season.KEY.name());
        List<String> inner = path.subList(inSeason ? 2 : 0, path.size());
        List<Site> sites = new ArrayList<>();
        MODELS.forEach((title, own) -> {
            Map<String, Object> model = new LinkedHashMap<>(map(MODELS.get("plain")));
            model.putAll(map(own));
            model.values().removeIf(value -> value == null);
            boolean takesPart = map(own).get(inner.get(0)) != null || (inner.size() == 1 && title.equals("plain"));
            if (takesPart && !(inSeason && model.containsKey(Season.KEY.name()))) {
                Map<String, Object> tried = inSeason ? seasonal(model) : model;
                places(tried, List.of(), path.subList(0, path.size() - 1))
                        .forEach(place -> sites.add(new Site(title, tried, place)));
            }
        });
        return sites;
    }

    private static Map<String, Object> seasonal(Map<String, Object> model) {
        Map<String, Object> top = new LinkedHashMap<>(model);
        Map<String, Object> season = new LinkedHashMap<>(Map.of("density", "ceiling"));
        Season.KEYS.keys().stream()
                .map(Key::name)
                .filter(top::containsKey)
                .forEach(name -> season.put(name, top.remove(name)));
        top.put(Season.KEY.name(), Map.of("summer", season));
        return top;
    }

    private static Stream<List<String>> places(Object value, List<String> done, List<String> left) {
        if (!(value instanceof Map<?, ?>)) {
            return Stream.empty();
        }
        return left.isEmpty()
                ? Stream.of(done)
                : map(value).entrySet().stream()
                        .filter(entry ->
                                List.of(entry.getKey(), DeclaredKey.ANY_NAME).contains(left.get(0)))
                        .flatMap(entry -> places(
                                entry.getValue(),
                                Stream.concat(done.stream(), Stream.of(entry.getKey()))
                                        .toList(),
                                left.subList(1, left.size())));
    }

    /** Those that are listed for it, and then those that its shape suggests. A new key of a simple kind so needs no entry. */
    static List<Object> values(DeclaredKey declared) {
        Optional<List<?>> listed = part("values").entrySet().stream()
                .filter(entry -> ("." + declared.name()).endsWith("." + entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(entry -> (List<?>) entry.getValue());
        return Stream.<Object>concat(
                        listed.stream().flatMap(List::stream),
                        declared.key().kind().shape().alternatives().flatMap(TrialModels::suggested))
                .distinct()
                .toList();
    }

    private static Stream<?> suggested(Shape shape) {
        if (shape instanceof Shape.Choice choice) {
            return choice.words().stream();
        }
        return shape instanceof Shape.Single single
                ? switch (single) {
                    case FORMULA -> Stream.of(0.3, 3, 1, 0);
                    case FLAG -> Stream.of(true, false);
                    case LENGTH -> Stream.of("350 m", "5 km");
                    default -> Stream.empty();
                }
                : Stream.empty();
    }

    private static Map<String, Object> changed(Map<String, Object> map, List<String> path, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>(map);
        copy.compute(
                path.get(0),
                (key, old) -> path.size() == 1 ? value : changed(map(old), path.subList(1, path.size()), value));
        return copy;
    }

    private static Map<String, Object> at(Map<String, Object> map, List<String> path) {
        return path.isEmpty() ? map : at(map(map.get(path.get(0))), path.subList(1, path.size()));
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> map(Object value) {
        return (Map<String, Object>) value;
    }
}
