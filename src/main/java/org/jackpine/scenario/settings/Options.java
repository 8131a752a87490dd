package org.jackpine.scenario.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jackpine.formula.Formula;
import org.jackpine.gis.vector.Feature;
import org.jackpine.io.Names;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Form;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKinds;
import org.jackpine.scenario.yaml.YamlNode;

/** What a manager can choose to do, and which of the patches are chosen in this scenario. */
public record Options(List<Option> listed, List<PerPatch> perPatch) {
    /** What an entry of "options" stands for. */
    private enum Source implements Form {
        PARAMETER("an option that sets a parameter"),
        MAP("the options of a map"),
        PATCHES("an option for each patch");

        private final String words;

        Source(String words) {
            this.words = words;
        }

        @Override
        public String words() {
            return words;
        }
    }

    private enum Each {
        PATCH
    }

    static final Section KEYS =
            new Section("An option", "choosing.md#list-the-options").formedBy(node -> Optional.of(source(node)));
    static final Key<YamlNode> COST = KEYS.addShort(Key.of(
                    "cost",
                    ValueKinds.written("a number", Shape.Single.FORMULA),
                    "Cost",
                    "What the option costs, in the budget's unit. For a map it may be the name of an attribute, and for each patch a formula of the patch's columns. A cost alone may stand for the whole map.")
            .told("“{name}” costs {}.")
            .required());
    static final Key<List<String>> REQUIRES = KEYS.add(Key.of(
                    "requires",
                    ValueKinds.namesOf(Shape.Single.OPTION),
                    "Requires",
                    "`choose` never picks this option without these. A name may be that of a whole map's options.")
            .told("It can be taken only with {}.")
            .emptyByDefault()
            .onlyFor(Source.PARAMETER, Source.MAP));
    static final Key<List<String>> EXCLUDES = KEYS.add(Key.of(
                    "excludes",
                    ValueKinds.namesOf(Shape.Single.OPTION),
                    "Excludes",
                    "`choose` never picks this option beside any of these.")
            .told("It cannot be taken with {}.")
            .emptyByDefault()
            .onlyFor(Source.PARAMETER, Source.MAP));
    static final Key<Path> FILE = KEYS.add(Key.of(
                    "file",
                    ValueKinds.FILE,
                    "Map of options",
                    "A vector file, of which each feature is an option. Formulas of cells see the entry's name as 1 in the chosen features.")
            .told("Each feature of {} is an option of its own, and `{name}` is 1 in the cells of those that are taken.")
            .onlyFor(Source.MAP));
    static final Key<String> LAYER = KEYS.add(
            Key.of("layer", ValueKinds.TEXT, "Layer of the file", "The layer to read, in a file that has several.")
                    .told("The features are those of the layer {}.")
                    .onlyFor(Source.MAP));
    static final Key<YamlNode> CRS = KEYS.add(Key.of(
                    "crs",
                    ValueKinds.written("text", Shape.Single.TEXT),
                    "Coordinate system",
                    "The coordinate system of the file, such as `EPSG:27700`.")
            .told("Their coordinate system is {}.")
            .otherwise("the file's own")
            .onlyFor(Source.MAP));
    static final Key<YamlNode> NAME = KEYS.add(Key.of(
                    "name",
                    ValueKinds.written("an attribute", Shape.Single.TEXT),
                    "Named by",
                    "The attribute that names each feature.")
            .told("They are named by the attribute {}.")
            .otherwise("`name` or `id`, or else the feature's number")
            .onlyFor(Source.MAP));
    private static final Key<Each> EACH = KEYS.add(Key.of(
                    "each",
                    ValueKinds.choice(Each.class),
                    "One for each",
                    "Makes an option of every patch. Formulas of patches see the entry's name as 1 in the chosen ones.")
            .toldAs("patch", "There is one such option for each patch, and `{name}` is 1 in those that are taken.")
            .onlyFor(Source.PATCHES));
    private static final Key<List<String>> CHOSEN = KEYS.add(Key.of(
                    "chosen",
                    ValueKinds.NAMES,
                    "Chosen",
                    "The features or patches that this plan picks. `choose` tries its own picks in their place.")
            .told("Those taken are {}.")
            .emptyByDefault()
            .onlyFor(Source.MAP, Source.PATCHES));

    public static final Key<Options> KEY = Key.of(
                    "options",
                    KEYS.reading(Options::read).each().map(Options::joined),
                    "Options",
                    "The things that can be done or not, with their costs, for `choose` to pick among.")
            .toldAsMap(
                    "These are the options among which a plan can be chosen for a budget. One that is named for a parameter sets it to 1 if it is taken, and otherwise to 0.")
            .emptyByDefault();

    /**
     * One thing that is done or not.
     *
     * @param key the parameter that it sets, or the group that it belongs to
     * @param member in a group, the name that {@link OptionNames} gives its patch or feature
     */
    public record Option(
            String key,
            Optional<String> member,
            Place place,
            double cost,
            List<String> requires,
            List<String> excludes,
            Optional<Feature> shape) {
        public String name() {
            return member.map(own -> key + "." + own).orElse(key);
        }
    }

    /** An option for every patch. */
    public record PerPatch(String name, Formula cost, List<String> chosen) {}

    private static Source source(YamlNode node) {
        return FILE.under(node).isPresent()
                ? Source.MAP
                : EACH.under(node).isPresent() ? Source.PATCHES : Source.PARAMETER;
    }

    private static Options read(KeyReader keys) {
        if (keys.has(FILE)) {
            return new Options(List.copyOf(MappedOptions.read(keys).byFeature().values()), List.of());
        }
        if (keys.has(EACH)) {
            return new Options(
                    List.of(),
                    List.of(new PerPatch(keys.declaredName(), keys.reader().formula(keys.get(COST)), chosen(keys))));
        }
        Map<String, YamlNode> parameters = keys.top().get(Parameters.KEY).entries();
        YamlNode parameter = parameters.get(keys.name());
        if (parameter == null) {
            throw keys.error("is not a parameter; add \"" + keys.name() + ": 0\" under \"parameters\""
                    + Names.suggest(keys.name(), parameters.keySet()));
        }
        if (keys.top()
                .open(ParameterKeys.KEYS, parameter)
                .find(ParameterKeys.RANGE)
                .filter(ends -> ends.get(0) > 0 || ends.get(1) < 1)
                .isPresent()) {
            throw keys.error(
                    "is an option, which is 1 if it is taken and 0 if not, but that parameter's range leaves out 0 or 1; "
                            + indirectly(keys.name()));
        }
        return new Options(
                List.of(new Option(
                        keys.name(),
                        Optional.empty(),
                        keys.place(),
                        keys.reader().number(keys.get(COST), 0, Double.MAX_VALUE),
                        keys.get(REQUIRES),
                        keys.get(EXCLUDES),
                        Optional.empty())),
                List.of());
    }

    /** How an option can switch a parameter between other values than 0 and 1. */
    public static String indirectly(String parameter) {
        return "to switch " + Names.quote(parameter)
                + " between other values, give the option a name of its own, such as \"fence\", and make the parameter a formula of that, such as 1 + 0.1 * fence";
    }

    private static Options joined(List<Options> entries) {
        return new Options(
                entries.stream().flatMap(entry -> entry.listed.stream()).toList(),
                entries.stream().flatMap(entry -> entry.perPatch.stream()).toList());
    }

    static List<String> chosen(KeyReader keys) {
        return keys.reader().picked(keys.name()).orElseGet(() -> keys.get(CHOSEN));
    }
}
