package org.jackpine.scenario.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.Correlation;
import org.jackpine.scenario.environment.Driver;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.settings.Draws;
import org.jackpine.scenario.settings.Options;
import org.jackpine.scenario.settings.Parameters;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;

/** Adds, removes and reorders the things that a model lists, such as its drivers, layers and actions. */
final class EntryEdits {
    private final Draft draft;
    private final LevelWriter writer;
    private final ValueEdits values;
    private final Consumer<String> remark;

    EntryEdits(Draft draft, LevelWriter writer, ValueEdits values, Consumer<String> remark) {
        this.draft = draft;
        this.writer = writer;
        this.values = values;
        this.remark = remark;
    }

    void add(Level level, Edit edit) {
        YamlNode full = draft.full(level);
        Slot holder = Slot.at(full, edit.path());
        if (holder.named().isEmpty()) {
            List<Object> items = new ArrayList<>(NodePaths.at(full, edit.path())
                    .filter(node -> node.isMap() || node.isList())
                    .map(YamlNode::oneOrMore)
                    .orElse(List.of()));
            items.add(holder.takesRules() ? Map.of() : edit.values());
            values.set(level, edit.path(), items);
            return;
        }
        String name = edit.value(0);
        requireFree(level, holder, name);
        if (holder.key().equals(Season.KEY) && Namespace.SEASONS.namesIn(full).isEmpty()) {
            new SeasonEdits(draft, writer).begin(level, name);
            remark.accept("The year's rates, crowding, dispersal and management are now those of the season "
                    + Names.quote(name) + ".");
            return;
        }
        Slot entry = holder.child(name, false);
        if (edit.value(1).isEmpty() && entry.shape().section().isEmpty()) {
            throw new InputException("Give " + Names.quote(name) + " a value.");
        }
        values.set(level, entry.path(), edit.value(1).isEmpty() ? Map.of() : edit.value(1));
        List<String> parameter = List.of(Parameters.KEY.name(), name);
        if (holder.key().equals(Options.KEY) && !edit.value(1).isEmpty()) {
            boolean isNew = NodePaths.at(full, parameter).isEmpty();
            if (isNew) {
                values.set(level, parameter, "0");
            }
            remark.accept((isNew ? "The new parameter " : "In a search for the best plan, the parameter ")
                    + Names.quote(name) + " is 1 if this option is taken, and otherwise 0."
                    + (isNew ? " Use it in the formulas that the option changes." : ""));
        }
    }

    /** An option or an uncertain parameter may have the name of the parameter that it sets. */
    private void requireFree(Level level, Slot holder, String name) {
        Namespace space = Namespace.under(holder.key());
        if (!holder.named().orElseThrow().ofPairs()) {
            space.requireValid(name);
        }
        boolean shares = holder.key().equals(Options.KEY) || holder.key().equals(Draws.KEY);
        for (Level other : space == Namespace.LOCAL ? List.of(level) : draft.resting(level)) {
            YamlNode full = draft.full(other);
            List<List<String>> taken = Mention.in(full).stream()
                    .filter(mention -> space != Namespace.LOCAL
                            && space.isEntry(mention)
                            && mention.text().equalsIgnoreCase(name))
                    .filter(mention -> !(shares && mention.slot().key().equals(Parameters.KEY)))
                    .filter(mention -> !(holder.key().equals(Parameters.KEY)
                            && Set.of(Options.KEY, Draws.KEY)
                                    .contains(mention.slot().key())))
                    .map(mention -> mention.slot().path())
                    .collect(Collectors.toCollection(ArrayList::new));
            NodePaths.at(full, NodePaths.then(holder.path(), name))
                    .ifPresent(any -> taken.add(NodePaths.then(holder.path(), name)));
            if (!taken.isEmpty()) {
                throw new InputException(
                        (other.equals(level) ? "There is already " : Labels.of(draft, other) + " already has ")
                                + Labels.of(full, taken.get(0)) + ". Choose another name.");
            }
        }
    }

    void remove(Level level, List<String> path) {
        YamlNode full = draft.full(level);
        List<String> way = NodePaths.parent(path);
        Slot holder = Slot.at(full, way);
        Namespace space = Namespace.under(holder.key());
        if (NodePaths.at(full, way).filter(YamlNode::isList).isPresent()) {
            List<YamlNode> left = NodePaths.at(NodePaths.with(full, path, null), way)
                    .orElseThrow()
                    .items();
            values.set(level, way, left.size() == 1 && holder.takesRules() ? left.get(0) : left);
        } else if (holder.named().isEmpty() || space == Namespace.LOCAL) {
            removeKey(level, path);
        } else {
            List<Level> levels = draft.resting(level);
            writer.transform(
                    levels,
                    (each, tree) -> NodePaths.at(tree, path).isEmpty() ? tree : without(each, tree, path, space));
            levels.forEach(each -> writer.prune(each, path));
        }
    }

    /** Takes out the file of draws that has some column, once no formula uses any. A plan keeps it, and so goes on sharing the model's draws. */
    void removeSourceIfUnused(Level level, String column) {
        Set<String> used = draft.columnsUsed(level);
        Draws.KEY.under(draft.full(level)).filter(draws -> draws.isMap() && !level.isPlan()).stream()
                .flatMap(draws -> draws.entries().keySet().stream())
                .filter(name -> draft.columnsOf(level, name).contains(column)
                        && Collections.disjoint(draft.columnsOf(level, name), used))
                .findFirst()
                .ifPresent(name -> {
                    remove(level, List.of(Draws.KEY.name(), name));
                    remark.accept("The model no longer uses the draws " + Names.quote(name)
                            + ", so they were taken out of it.");
                });
    }

    /** A plan that changed only a part of a section cannot keep that part once the section has gone. */
    private void removeKey(Level level, List<String> path) {
        List<Level> changers = NodePaths.at(draft.full(level), path)
                                .filter(YamlNode::isMap)
                                .isEmpty()
                        || Slot.at(draft.full(level), path).shape().section().isEmpty()
                ? List.of()
                : draft.resting(level).stream()
                        .filter(other ->
                                !other.equals(level) && draft.own(other, path).isPresent())
                        .toList();
        values.clear(level, path);
        for (Level other : changers) {
            writer.write(other, path, null);
            remark.accept(Labels.of(draft, other) + " had changes to that, which went with it.");
        }
    }

    private YamlNode without(Level level, YamlNode full, List<String> path, Namespace space) {
        String name = NodePaths.last(path);
        YamlNode left = NodePaths.with(full, path, null);
        if (path.get(0).equals(Parameters.KEY.name())) {
            left = NodePaths.with(
                    NodePaths.with(left, List.of(Options.KEY.name(), name), null),
                    List.of(Draws.KEY.name(), name),
                    null);
        }
        if (path.get(0).equals(Driver.KEY.name())) {
            left = atItsMean(left, name, NodePaths.at(full, path).orElseThrow());
        }
        if (space == Namespace.STAGES) {
            return StageEdits.without(draft.stages(full), Labels.of(draft, level), left, name);
        }
        Set<String> defined = Namespace.FORMULAS.namesIn(left);
        boolean stays = space.namesIn(left).contains(name);
        List<Mention> users = new ArrayList<>(stays ? List.of() : space.users(left, name, defined));
        Mention.in(left).stream()
                .filter(mention -> space.isReference(mention) && mention.names().contains(name))
                .filter(mention -> !stays || path.get(0).equals(Options.KEY.name()))
                .forEach(users::add);
        if (path.get(0).equals(Draws.KEY.name())) {
            for (String column : draft.columnsOf(level, name)) {
                users.addAll(defined.contains(column) ? List.of() : space.users(left, column, defined));
            }
        }
        requireUnused(Labels.of(draft, level), left, name, users);
        return space == Namespace.SEASONS && space.namesIn(left).isEmpty()
                ? SeasonEdits.ended(left, NodePaths.at(full, path).orElseThrow())
                : left;
    }

    static void requireUnused(String owner, YamlNode full, String name, List<Mention> users) {
        if (!users.isEmpty()) {
            throw new InputException(Names.quote(name) + " is still used in "
                    + Names.list(users.stream()
                            .map(user -> Labels.of(full, user.slot().path()).replaceFirst(" \u203a \\d+\"$", "\""))
                            .distinct()
                            .toList())
                    + " of " + owner.replaceFirst("^The", "the") + ". Change that first.");
        }
    }

    /** The model without a driver's correlations, and with its mean in the formulas that used it. */
    private YamlNode atItsMean(YamlNode model, String name, YamlNode driver) {
        List<String> pairs = List.of(Correlation.KEY.name());
        List<YamlNode> kept =
                NodePaths.at(model, pairs).filter(YamlNode::isList).map(YamlNode::items).orElse(List.of()).stream()
                        .filter(row -> row.oneOrMore().stream()
                                .limit(2)
                                .noneMatch(end -> end.content().equals(name)))
                        .toList();
        YamlNode left = NodePaths.with(model, pairs, kept.isEmpty() ? null : kept);
        Optional<String> mean = NodePaths.children(driver).entrySet().stream()
                .filter(entry -> Rivals.isFamily(entry.getKey()))
                .map(Map.Entry::getValue)
                .flatMap(numbers -> numbers
                        .find("mean")
                        .map(YamlNode::text)
                        .or(() -> numbers.find("low")
                                .flatMap(low -> numbers.find("high")
                                        .map(high -> "(" + low.text() + " + " + high.text() + ") / 2")))
                        .stream())
                .findFirst();
        Set<String> defined = Namespace.FORMULAS.namesIn(left);
        for (Mention user : mean.isEmpty() ? List.<Mention>of() : Namespace.FORMULAS.users(left, name, defined)) {
            remark.accept("The formulas that used " + Names.quote(name) + " now have its mean in its place.");
            left = NodePaths.with(
                    left,
                    user.slot().path(),
                    user.text().equals(name)
                            ? mean.orElseThrow()
                            : user.rewritten(variable -> Namespace.means(variable, name, defined)
                                    ? Labels.factor(mean.orElseThrow())
                                    : variable));
        }
        return left;
    }

    void move(Level level, List<String> path, boolean later) {
        List<String> way = NodePaths.parent(path);
        YamlNode holder =
                NodePaths.at(draft.full(level), way).orElseThrow(() -> new InputException("There is nothing to move."));
        String neighbour = neighbour(List.copyOf(NodePaths.children(holder).keySet()), NodePaths.last(path), later);
        if (holder.isList()) {
            List<YamlNode> items = new ArrayList<>(holder.items());
            Collections.swap(items, Integer.parseInt(NodePaths.last(path)), Integer.parseInt(neighbour));
            values.set(level, way, items);
            return;
        }
        YamlNode beneath = draft.beneath(level);
        if (Stream.of(NodePaths.last(path), neighbour)
                .anyMatch(
                        name -> NodePaths.at(beneath, NodePaths.then(way, name)).isPresent())) {
            throw new InputException(
                    level.isPlan()
                            ? "A plan keeps the model's order, with its own additions last. Choose the model under Editing to change the order."
                            : "That order comes from the file that this one extends. Open that file to change it.");
        }
        draft.change(level.file(), edit -> edit.swapped(level.inFile(way), NodePaths.last(path), neighbour));
    }

    static String neighbour(List<String> names, String name, boolean later) {
        int place = names.indexOf(name) + (later ? 1 : -1);
        if (!names.contains(name) || place < 0 || place == names.size()) {
            throw new InputException(Names.quote(name) + " cannot move that way.");
        }
        return names.get(place);
    }
}
