package org.jackpine.scenario.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Place;
import org.jackpine.io.output.YamlText;
import org.jackpine.scenario.FileKeys;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.edit.Draft;
import org.jackpine.scenario.edit.Labels;
import org.jackpine.scenario.edit.Level;
import org.jackpine.scenario.edit.Rivals;
import org.jackpine.scenario.edit.Slot;
import org.jackpine.scenario.keys.Animals;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.lifecycle.LifeTable;
import org.jackpine.scenario.lifecycle.Stages;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.reference.DeclaredKey;
import org.jackpine.scenario.yaml.Arrows;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Makes a field of every declared key of a model or a plan, and of every entry that it has. */
public final class Forms {
    /** A sentence of help on how a value can be written in a file, which a form has no use for. */
    private static final String ON_WRITING = " [^.]*(written alone|stand for the whole map)[^.]*\\.";

    private final Draft draft;
    private final Level level;
    private final YamlNode full;
    private final Stages stages;
    private final UnaryOperator<String> shortened;
    private final Map<String, YamlNode> plans = new LinkedHashMap<>();

    /** The name of each file is shortened for the page. */
    public Forms(Draft draft, String plan, UnaryOperator<String> shortened) {
        this.draft = draft;
        this.level = draft.level(plan);
        this.full = draft.full(level);
        this.stages = draft.stages(full);
        this.shortened = shortened;
        if (!level.isPlan()) {
            draft.plans(level.file()).keySet().forEach(name -> plans.put(name, draft.full(draft.level(name))));
        }
    }

    public Stages stages() {
        return stages;
    }

    /** Those at the top of the file. With seasons, each season has the keys of a year in their place. */
    public List<Field> fields() {
        boolean seasonal = !Season.KEY
                .under(full)
                .map(NodePaths::children)
                .orElse(Map.of())
                .isEmpty();
        List<Field> fields = new ArrayList<>(keys(Slot.TOP, FileKeys.MODEL));
        fields.removeIf(field -> seasonal
                && !field.value().given()
                && (Season.KEYS.key(field.path().get(0)).isPresent()
                        || field.path().get(0).equals(LifeTable.KEY.name())));
        fields.removeIf(field -> Set.of(FileKeys.FORMAT.name(), FileKeys.EXTENDS.name())
                .contains(field.path().get(0)));
        if (!level.isPlan()) {
            fields.add(extension());
        }
        return fields;
    }

    /** The merged keys no longer have it. */
    private Field extension() {
        Slot slot = Slot.TOP.child(FileKeys.EXTENDS.name(), false);
        Optional<YamlNode> link = draft.own(level, slot.path()).filter(node -> node.content() instanceof String);
        return new Field(
                slot.path(),
                about(slot, "", false),
                Controls.of(slot, link, 0),
                new Field.Value(
                        link.isPresent(),
                        link.map(YamlNode::text).stream().toList(),
                        link.isPresent() ? Field.Origin.MODEL : Field.Origin.DEFAULT,
                        link.map(node -> place(node.place())).orElse(""),
                        false,
                        List.of()),
                List.of());
    }

    private List<Field> keys(Slot slot, Section section) {
        YamlNode map = NodePaths.at(full, slot.path()).orElse(new YamlNode(full.place(), "", Map.of()));
        List<Field> fields = new ArrayList<>();
        for (Key<?> key : section.keys()) {
            YamlNode with = map.has(key.name()) ? map : NodePaths.with(map, List.of(key.name()), "");
            if (!map.has(key.name()) && !Rivals.suits(section, key.name(), Rivals.formOf(section, with))) {
                continue;
            }
            Slot child = slot.child(key.name(), false);
            if (Rivals.isFamily(key.name())) {
                if (fields.stream().noneMatch(field -> field.control().kind() == Field.Kind.FAMILY)) {
                    fields.add(family(slot, map));
                }
                continue;
            }
            boolean displaced = !map.has(key.name())
                    && (!Rivals.of(section, map, key.name()).isEmpty()
                            || !suitsTheAnimals(key)
                            || (key.equals(Stages.KEY) && stages.count() > 0)
                            || (!key.forms().isEmpty()
                                    && Rivals.formOf(section, with).isEmpty()));
            fields.add(field(child, about(child, "", displaced)));
        }
        map.entries().keySet().stream()
                .filter(name -> section.key(name).isEmpty())
                .map(name -> slot.child(name, false))
                .forEach(stray -> fields.add(new Field(
                        stray.path(),
                        new Field.About(NodePaths.last(stray.path()), "There is no such key.", "", "", false, false),
                        new Field.Control(Field.Kind.STRAY, Shape.Single.TEXT, List.of(), Shape.Single.TEXT, ""),
                        value(stray, Field.Kind.STRAY),
                        List.of())));
        return fields;
    }

    private boolean suitsTheAnimals(Key<?> key) {
        String way =
                Animals.KEY.under(full).map(node -> node.content().toString()).orElse(Animals.COUNTS.word());
        return key.animals().stream().map(Animals::word).anyMatch(way::equalsIgnoreCase);
    }

    /** One menu stands for the keys of the four distributions. */
    private Field family(Slot holder, YamlNode map) {
        List<String> names = Distribution.KEYS.keys().stream().map(Key::name).toList();
        List<String> given = names.stream().filter(map::has).toList();
        return new Field(
                holder.path(),
                new Field.About(
                        "Distribution",
                        Distribution.KEYS.keys().stream()
                                .map(key -> "`" + key.name() + "`: " + key.help())
                                .collect(Collectors.joining(" ")),
                        "",
                        "",
                        true,
                        false),
                new Field.Control(Field.Kind.FAMILY, Shape.Single.TEXT, names, Shape.Single.TEXT, ""),
                new Field.Value(!given.isEmpty(), given, Field.Origin.DEFAULT, "", false, List.of()),
                given.stream()
                        .map(name -> holder.child(name, false))
                        .map(slot -> field(slot, about(slot, "", false)))
                        .toList());
    }

    /** An entry has a label of its own, and the help of the key that it stands under. */
    private static Field.About about(Slot slot, String entry, boolean displaced) {
        Key<?> key = slot.key();
        return new Field.About(
                entry.isEmpty() ? key.label() : entry,
                new DeclaredKey(slot.path(), FileKeys.FILE, key).meaning().replaceAll(ON_WRITING, ""),
                key.unit(),
                slot.isSeasonsSurvival()
                        ? "all live"
                        : slot.path().equals(List.of("genetics"))
                                ? "inbreeding does no harm"
                                : entry.isEmpty() ? key.fallback().words().replace("`", "") : "",
                entry.isEmpty() && key.fallback().isRequired(),
                displaced);
    }

    private Field field(Slot slot, Field.About about) {
        Optional<YamlNode> node = NodePaths.at(full, slot.path());
        Field.Control control = Controls.of(slot, node, stages.count());
        Set<String> given = node.map(NodePaths::children).orElse(Map.of()).keySet();
        List<Field> children =
                switch (control.kind()) {
                    case SECTION -> keys(slot, slot.shape().section().orElseThrow());
                    case PARTS -> entries(slot, ((Shape.Parts) slot.shape()).names().stream());
                    case GRID ->
                        entries(
                                slot,
                                Stream.concat(
                                        stages.names().stream()
                                                .flatMap(to ->
                                                        stages.names().stream().map(from -> from + " -> " + to)),
                                        given.stream()));
                    case EACH -> entries(slot, Stream.concat(namesOf(control.of(), slot).stream(), given.stream()));
                    case ENTRIES, PAIRS -> entries(slot, Stream.concat(given.stream(), takenOut(slot)));
                    case RULES ->
                        given.stream()
                                .map(place -> item(slot.child(place, true)))
                                .toList();
                    case ROWS ->
                        given.stream()
                                .map(place -> row(slot.child(place, true)))
                                .toList();
                    default -> List.of();
                };
        return new Field(slot.path(), about, control, value(slot, control.kind()), children);
    }

    private Field item(Slot slot) {
        return field(slot, about(slot, Integer.toString(Integer.parseInt(NodePaths.last(slot.path())) + 1), false));
    }

    private Field row(Slot slot) {
        Field row = item(slot);
        return new Field(
                row.path(),
                row.about(),
                row.control(),
                row.value(),
                NodePaths.at(full, slot.path()).map(NodePaths::children).orElse(Map.of()).keySet().stream()
                        .map(place -> item(slot.child(place, true)))
                        .toList());
    }

    private List<String> namesOf(Shape.Single things, Slot slot) {
        return things == Shape.Single.STAGE
                ? stages.within()
                : List.copyOf(NodePaths.at(full, NodePaths.then(NodePaths.parent(slot.path()), "states"))
                        .map(NodePaths::children)
                        .orElse(Map.of())
                        .keySet());
    }

    /** The entries that this plan or file takes out of the model, which can be brought back. */
    private Stream<String> takenOut(Slot slot) {
        return draft.own(level, slot.path()).map(NodePaths::children).orElse(Map.of()).entrySet().stream()
                .filter(entry -> entry.getValue().isNothing())
                .map(Map.Entry::getKey);
    }

    private List<Field> entries(Slot holder, Stream<String> names) {
        return names.distinct()
                .map(name -> {
                    Slot slot = holder.child(name, false);
                    Field.About about = about(
                            slot,
                            holder.shape() instanceof Shape.Parts ? Labels.ofPart(name) : name.replace("->", "\u2192"),
                            false);
                    return field(
                            slot,
                            new Field.About(
                                    about.label(), about.help(), about.unit(), usualEntry(holder, name), false, false));
                })
                .toList();
    }

    /** What a stage, or a pair of stages, has if its map leaves it out. */
    private String usualEntry(Slot holder, String name) {
        if (holder.named().filter(named -> named.names() == Shape.Single.STAGE).isEmpty()) {
            return "";
        }
        boolean stays = holder.isSeasonsSurvival()
                && name.contains("->")
                && Arrows.from(name).equals(Arrows.to(name))
                && NodePaths.at(full, holder.path()).map(NodePaths::children).orElse(Map.of()).keySet().stream()
                        .noneMatch(pair -> pair.startsWith(Arrows.from(name) + " ->"));
        return stays || holder.key().fallback().content().equals(Optional.of("1")) ? "1" : "0";
    }

    private Field.Value value(Slot slot, Field.Kind kind) {
        List<String> path = slot.path();
        Optional<YamlNode> node = NodePaths.at(full, path);
        Optional<YamlNode> own = draft.own(level, path);
        Field.Origin here = level.isPlan() ? Field.Origin.PLAN : Field.Origin.MODEL;
        Field.Origin origin =
                node.map(value -> originOf(value, path)).orElse(own.isPresent() ? here : Field.Origin.DEFAULT);
        boolean isLeaf = node.filter(YamlNode::isMap).isEmpty();
        return new Field.Value(
                node.isPresent(),
                node.map(value -> texts(value, kind)).orElse(List.of()),
                origin,
                node.or(() -> own)
                        .filter(value -> value.place().line() > 0)
                        .map(value -> place(value.place()))
                        .orElse(""),
                own.isPresent()
                        || (isLeaf
                                && origin == here
                                && node.filter(value -> value.place()
                                                .file()
                                                .equals(level.file().toString()))
                                        .isPresent()),
                unfollowed(slot, node));
    }

    private static List<String> texts(YamlNode node, Field.Kind kind) {
        if (kind == Field.Kind.STRAY) {
            return List.of(YamlText.flow(NodePaths.plain(node)));
        }
        return node.oneOrMore().stream()
                .map(YamlNode::content)
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }

    private Field.Origin originOf(YamlNode value, List<String> path) {
        if (value.place().line() == 0) {
            return Field.Origin.DEFAULT;
        }
        if (level.isPlan()
                && !NodePaths.at(draft.full(level.model()), path)
                        .map(YamlNode::place)
                        .equals(Optional.of(value.place()))) {
            return Field.Origin.PLAN;
        }
        return value.place().file().equals(level.file().toString()) ? Field.Origin.MODEL : Field.Origin.EXTENDED_FILE;
    }

    /** A plan that takes a map out is named at that map, and at nothing within it. */
    private List<String> unfollowed(Slot slot, Optional<YamlNode> node) {
        List<String> holder = NodePaths.parent(slot.path());
        return plans.entrySet().stream()
                .filter(plan -> !PlanSummary.isOnlyWords(slot.key()))
                .filter(plan -> NodePaths.at(plan.getValue(), holder).isPresent()
                        == NodePaths.at(full, holder).isPresent())
                .filter(plan -> {
                    Optional<YamlNode> theirs = NodePaths.at(plan.getValue(), slot.path());
                    return node.filter(YamlNode::isMap).isPresent()
                            ? theirs.filter(YamlNode::isMap).isEmpty()
                            : !theirs.map(YamlNode::place).equals(node.map(YamlNode::place));
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    private String place(Place place) {
        return shortened.apply(place.exactly());
    }
}
