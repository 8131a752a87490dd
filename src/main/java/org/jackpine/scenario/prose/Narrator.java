package org.jackpine.scenario.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.Scenario;
import org.jackpine.scenario.ScenarioRecord;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.Telling;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.population.VitalRates;
import org.jackpine.scenario.settings.Caption;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.YamlNode;

/**
 * Tells a scenario by following the declarations through its merged keys, so that no key can be left out. One that declares no
 * sentence is told by its label. The parameters are left to {@link ParameterFacts}.
 */
public final class Narrator {
    private final Scenario scenario;
    private final List<KeySentence> told = new ArrayList<>();

    /** A value on the way, with the name of the entry that it lies in. */
    private record Visit(List<String> path, KeySentence.Subject subject, String name, YamlNode node) {
        Visit into(Key<?> key, YamlNode value) {
            List<String> longer = then(key.name());
            boolean ownParagraph =
                    path.isEmpty() || (Season.KEYS.key(key.name()).isPresent() && isSeason());
            return new Visit(
                    longer,
                    ownParagraph
                            ? new KeySentence.Subject(
                                    longer, key.label() + (path.isEmpty() ? "" : " in “" + name + "”"), !path.isEmpty())
                            : subject,
                    name,
                    value);
        }

        Visit entry(Key<?> key, String entry, YamlNode value) {
            String label = (subject.path().equals(path) ? subject.label() : key.label()) + ": “" + entry + "”";
            return new Visit(then(entry), new KeySentence.Subject(then(entry), label, true), entry, value);
        }

        boolean isSeason() {
            return path.size() == 2 && path.get(0).equals(Season.KEY.name());
        }

        private List<String> then(String step) {
            return Stream.concat(path.stream(), Stream.of(step)).toList();
        }
    }

    private Narrator(Scenario scenario) {
        this.scenario = scenario;
    }

    /** In the order of the declarations. */
    public static List<KeySentence> tell(Scenario scenario) {
        Narrator narrator = new Narrator(scenario);
        YamlNode root = ScenarioRecord.asCalled(scenario);
        narrator.keys(FileKeys.FILE, new Visit(List.of(), new KeySentence.Subject(List.of(), "", false), "", root));
        return narrator.told;
    }

    private void keys(Section section, Visit map) {
        YamlNode full = section.checked(map.node);
        for (Key<?> key : section.keys()) {
            if (map.path.isEmpty() && !isToldAtTheTop(key, full)) {
                continue;
            }
            Optional<YamlNode> given = key.under(full);
            if (given.isPresent()) {
                given(key, map.into(key, given.get()));
            } else if (!map.isSeason() && bears(key, section, full)) {
                Visit blank = map.into(
                        key,
                        new YamlNode(
                                full.place(),
                                key.name(),
                                key.fallback().content().orElse(Map.of())));
                if (key.telling().tellsDefault()) {
                    value(key, key.kind().shape(), blank);
                }
                key.telling()
                        .sentence(Telling.ABSENT)
                        .ifPresent(sentence -> say(key, sentence, blank, Shape.Single.TEXT));
            }
        }
    }

    /** With seasons, their keys have no default at the top of the file. A plan's own title and description head its changes. */
    private boolean isToldAtTheTop(Key<?> key, YamlNode root) {
        Caption own = scenario.caption();
        boolean isOwnCaption = Caption.KEYS.key(key.name()).isPresent()
                && key.under(root)
                        .map(YamlNode::content)
                        .filter(text -> text.equals(own.title()) || text.equals(own.description()))
                        .isPresent();
        return FileKeys.MODEL.key(key.name()).isPresent()
                && !key.equals(Parameters.KEY)
                && !isOwnCaption
                && (Season.KEYS.key(key.name()).isEmpty()
                        || Season.KEY.entriesUnder(root).isEmpty());
    }

    /** Whether a key that is left out would have had a part to play. */
    private boolean bears(Key<?> key, Section section, YamlNode map) {
        return section.form(map).map(key::suits).orElse(key.forms().isEmpty())
                && key.animals().contains(scenario.animals())
                && (key.needs().isEmpty() || key.needs().stream().anyMatch(map::has));
    }

    private void given(Key<?> key, Visit visit) {
        if (key.animals().contains(scenario.animals())) {
            value(key, key.kind().shape(), visit);
        } else {
            say(
                    key,
                    "The setting “" + key.label()
                            + "” is {}, which has no effect on animals that are held in this way.",
                    visit,
                    key.kind().shape());
        }
    }

    private void value(Key<?> key, Shape shape, Visit visit) {
        YamlNode node = visit.node;
        Optional<Shape> items = shape.as(Shape.Items.class)
                .map(Shape.Items::item)
                .filter(item -> node.isList() && item.section().isPresent());
        Optional<Section> section = shape.section().filter(inner -> node.isMap() || inner.isShort(node));
        Optional<Shape> entries = shape.as(Shape.Named.class)
                .map(Shape.Named::value)
                .filter(each -> node.isMap()
                        && (each.section().isPresent()
                                || key.telling().sentence(Telling.EACH).isPresent()));
        if (items.isPresent()) {
            for (int i = 0; i < node.items().size(); i++) {
                value(
                        key,
                        items.get(),
                        visit.entry(key, "rule " + (i + 1), node.items().get(i)));
            }
        } else if (section.isPresent()) {
            key.telling().sentence(Telling.MAP).ifPresent(sentence -> say(key, sentence, visit, shape));
            keys(section.get(), visit);
        } else if (entries.isPresent()) {
            entries(key, entries.get(), visit);
        } else {
            say(key, sentence(key, shape, node), visit, shape);
        }
    }

    private void entries(Key<?> key, Shape each, Visit map) {
        Map<String, YamlNode> entries = map.node.entries();
        // A value that a plan or the call gives takes the place of a drawn one.
        entries.entrySet()
                .removeIf(entry -> key.equals(Draws.KEY)
                        && entry.getValue().isMap()
                        && Names.match(
                                        entry.getKey(),
                                        scenario.draws().parameters().keySet())
                                .isEmpty());
        if (!entries.isEmpty()) {
            key.telling().sentence(Telling.MAP).ifPresent(sentence -> say(key, sentence, map, each));
        }
        entries.forEach((name, value) -> {
            Visit entry = map.entry(key, name, value);
            Optional<Section> section = each.section().filter(inner -> value.isMap() || inner.isShort(value));
            key.telling()
                    .sentence(Telling.EACH)
                    .filter(sentence -> section.isEmpty() || !sentence.contains("{}"))
                    .ifPresent(sentence -> say(key, sentence, entry, each));
            section.ifPresent(inner -> keys(inner, entry));
        });
    }

    private static String sentence(Key<?> key, Shape shape, YamlNode node) {
        Telling telling = key.telling();
        Optional<String> when;
        if (node.isMap() || node.isList()) {
            when = Optional.of(Telling.MAP).filter(any -> node.isMap());
        } else if (shape.equals(Shape.Single.FLAG)) {
            when = Optional.of(Boolean.toString(node.flag()));
        } else {
            when = shape.as(Shape.Choice.class)
                    .flatMap(choice -> Names.match(node.text(), choice.words()))
                    .or(() -> Optional.of(node.text()));
        }
        return when.flatMap(telling::sentence)
                .or(() -> telling.sentence(Telling.PLAIN))
                .orElse("The setting “" + key.label() + "” is {}.");
    }

    private void say(Key<?> key, String sentence, Visit visit, Shape shape) {
        ValueWords words =
                new ValueWords(key, visit.subject.label(), scenario.stages().names());
        if (visit.path.size() == 3
                && visit.path.get(0).equals(Season.KEY.name())
                && key.equals(VitalRates.SURVIVAL)
                && visit.node.isMap()) {
            words.sparingOtherStages();
        }
        told.add(new KeySentence(
                visit.path,
                visit.subject,
                words.fill(sentence, visit.name, shape, visit.node),
                words.tables(),
                words.files()));
    }
}
