package org.jackpine.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.ParameterKeys;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.settings.Schedule;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.YamlNode;

/** Lists every value of a scenario with its origin, by following the declarations through its merged keys. */
public final class Settings {
    private final Scenario scenario;
    private final Definition definition;
    private final List<Setting> found = new ArrayList<>();

    /**
     * A value on the way.
     *
     * @param inPlan what the plan itself writes there, or the list or single value of the plan's that holds it
     */
    private record Visit(List<String> path, YamlNode node, Optional<YamlNode> inPlan) {
        Visit into(String name, YamlNode value) {
            return new Visit(
                    Stream.concat(path.stream(), Stream.of(name)).toList(),
                    value,
                    inPlan.flatMap(own -> own.isMap()
                            ? own.find(name)
                                    .or(() -> own.find(
                                            Arrows.spelling(own.entries().keySet())
                                                    .apply(name)))
                            : Optional.of(own)));
        }
    }

    private Settings(Scenario scenario) {
        this.scenario = scenario;
        this.definition = scenario.definition();
    }

    /** In the order of the declarations. */
    public static List<Setting> of(Scenario scenario) {
        Settings settings = new Settings(scenario);
        settings.keys(
                FileKeys.FILE,
                new Visit(
                        List.of(),
                        settings.definition.merged(),
                        Optional.of(settings.definition.plan()).filter(YamlNode::isMap)));
        return settings.found;
    }

    private void keys(Section section, Visit map) {
        YamlNode full = section.checked(map.node);
        Visit whole = full.equals(map.node)
                ? map
                : new Visit(map.path, full, map.inPlan.map(own -> section.isShort(own) ? section.checked(own) : own));
        Set<String> given = full.entries().keySet();
        for (Key<?> key : section.keys()) {
            Optional<YamlNode> value = key.under(full);
            if (map.path.isEmpty() && !speaksOfTheModel(key)) {
                continue;
            }
            if (value.isPresent()) {
                value(key, key.kind().shape(), whole.into(key.name(), value.get()), given);
            } else if (section.form(full).map(key::suits).orElse(key.forms().isEmpty())
                    && key.animals().contains(scenario.animals())) {
                absent(key, whole.into(key.name(), new YamlNode(full.place(), key.name(), Map.of())), given);
            }
        }
    }

    /** With seasons, their keys have no default at the top of the file. */
    private boolean speaksOfTheModel(Key<?> key) {
        return FileKeys.MODEL.key(key.name()).isPresent()
                && (Season.KEYS.key(key.name()).isEmpty()
                        || Season.KEY.entriesUnder(definition.merged()).isEmpty());
    }

    private void absent(Key<?> key, Visit visit, Set<String> beside) {
        Optional<Section> inner = key.kind()
                .shape()
                .section()
                .filter(any -> key.fallback().content().isPresent());
        Optional<String> called = called(visit.path);
        if (inner.isPresent() && key.fallback().words().isEmpty()) {
            keys(inner.get(), visit);
        } else if (called.isPresent() || !key.fallback().words().isEmpty()) {
            found.add(new Setting(
                    visit.path,
                    key,
                    called.orElse(key.fallback().words().replace("`", "")),
                    called.isPresent() ? Setting.Origin.CALL : Setting.Origin.DEFAULT,
                    Optional.empty(),
                    beside));
        }
    }

    private void value(Key<?> key, Shape shape, Visit visit, Set<String> beside) {
        YamlNode node = visit.node;
        Optional<Shape> items = shape.as(Shape.Items.class)
                .map(Shape.Items::item)
                .filter(item -> node.isList() && item.section().isPresent());
        Optional<Section> section = shape.section().filter(inner -> node.isMap() || inner.isShort(node));
        if (parameter(visit.path).isPresent()) {
            parameter(key, visit, beside);
        } else if (items.isPresent()) {
            IntStream.range(0, node.items().size())
                    .forEach(i -> value(
                            key,
                            items.get(),
                            visit.into(Integer.toString(i + 1), node.items().get(i)),
                            beside));
        } else if (section.isPresent()) {
            add(key, visit, "", beside);
            keys(section.get(), visit);
        } else if (node.isMap()) {
            Shape each = shape.as(Shape.Named.class).map(Shape.Named::value).orElse(Shape.Single.TEXT);
            node.entries().forEach((name, value) -> {
                if (!isReplacedDistribution(key, name, value)) {
                    value(key, each, visit.into(name, value), beside);
                }
            });
        } else {
            add(key, visit, text(node), beside);
        }
    }

    /** A parameter's value stands under its own name, however it is written. */
    private void parameter(Key<?> key, Visit visit, Set<String> beside) {
        Map<String, YamlNode> parts = ParameterKeys.KEYS.checked(visit.node).entries();
        parts.forEach((name, value) -> {
            Visit part = visit.into(name, value);
            boolean isValue = name.equals(ParameterKeys.VALUE.name());
            add(key, isValue ? new Visit(visit.path, value, part.inPlan) : part, text(value), beside);
        });
    }

    /** A value that a plan or the call gives takes the place of a drawn one. */
    private boolean isReplacedDistribution(Key<?> key, String name, YamlNode value) {
        return key.equals(Draws.KEY)
                && value.isMap()
                && Names.match(name, scenario.draws().parameters().keySet()).isEmpty();
    }

    private void add(Key<?> key, Visit visit, String written, Set<String> beside) {
        Optional<String> called = called(visit.path);
        Optional<Place> drawnFrom = parameter(visit.path)
                .map(scenario.draws().parameters()::get)
                .map(source -> scenario.draws().tables().get(source.table()).place());
        Place place = drawnFrom.orElse(visit.node.place());
        found.add(called.map(
                        value -> new Setting(visit.path, key, value, Setting.Origin.CALL, Optional.empty(), beside))
                .orElseGet(() -> new Setting(
                        visit.path,
                        key,
                        drawnFrom.isPresent() ? "drawn" : written,
                        drawnFrom.isPresent() ? originOfDraws() : origin(visit.inPlan, place),
                        Optional.of(place),
                        beside)));
    }

    private Setting.Origin originOfDraws() {
        return origin(
                Draws.KEY.under(definition.plan()),
                definition.merged().get(Draws.KEY.name()).place());
    }

    private Setting.Origin origin(Optional<YamlNode> inPlan, Place place) {
        return inPlan.isPresent()
                ? Setting.Origin.PLAN
                : place.file().equals(definition.file().toString())
                        ? Setting.Origin.MODEL
                        : Setting.Origin.EXTENDED_FILE;
    }

    private static Optional<String> parameter(List<String> path) {
        return path.size() == 2 && path.get(0).equals(Parameters.KEY.name())
                ? Optional.of(path.get(1))
                : Optional.empty();
    }

    /** The value that the call gives in place of the file's. */
    private Optional<String> called(List<String> path) {
        Changes changes = definition.changes();
        return parameter(path)
                .map(changes.parameters()::get)
                .map(Numbers::full)
                .or(() -> changes.replicates()
                        .filter(any -> path.equals(List.of(Schedule.REPLICATES.name())))
                        .map(Object::toString))
                .or(() -> changes.seed()
                        .filter(any -> path.equals(List.of(Schedule.SEED.name())))
                        .map(Object::toString));
    }

    private static String text(YamlNode node) {
        return node.isList()
                ? node.items().stream().map(Settings::text).collect(Collectors.joining(", ", "[", "]"))
                : node.content() instanceof String text ? text : "";
    }
}
