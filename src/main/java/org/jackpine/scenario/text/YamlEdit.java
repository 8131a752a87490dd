package org.jackpine.scenario.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jackpine.io.Place;
import org.jackpine.io.output.YamlText;
import org.jackpine.scenario.yaml.EditorText;
import org.jackpine.scenario.yaml.NodePaths;
import org.jackpine.scenario.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * One change to YAML text. No comment is ever lost, and the layout of all else stays. A value that has a comment is not deleted,
 * but becomes part of that comment. A value that is shared through an anchor is first written out in each of its places.
 */
public final class YamlEdit {
    private static final int WIDTH = 110;

    private final Place file;
    private final YamlNode tree;
    private final Lines lines;
    private final boolean windows;

    public YamlEdit(String text, Place file) {
        String repaired = EditorText.repaired(text.replace("\r\n", "\n"), file);
        this.file = file;
        this.tree = EditorText.parse(repaired, file);
        this.lines = Lines.of(repaired);
        this.windows = text.contains("\r\n");
    }

    /** The text with a value set at a path, or removed if the value is null. Missing maps are made. */
    public String with(List<String> path, @Nullable Object value) {
        return change(path, edit -> value == null ? edit.removed(path) : edit.set(path, value));
    }

    /** The text with another name for the key at a path. */
    public String renamed(List<String> path, String name) {
        return change(NodePaths.parent(path), edit -> {
            Span key = edit.keyAt(path);
            return edit.lines.spliced(key.start(), key.end(), YamlText.flow(name));
        });
    }

    /** The text with two entries of one map in each other's places. */
    public String swapped(List<String> map, String one, String other) {
        return change(map, edit -> edit.swapped(edit.at(map), one, other));
    }

    /** The text with a list of rows turned into a map, in which each row's entries have that row's comments. */
    public String withRowsAs(List<String> path, List<Map<String, Object>> rows) {
        return change(path, edit -> edit.asEntries(path, rows));
    }

    /** The text with some keys of the top moved down under a new key, and a new name within that. */
    public String nested(List<String> keys, String outer, String name) {
        return change(List.of(), edit -> edit.nestedAtTop(keys, outer, name));
    }

    private String change(List<String> path, Function<YamlEdit, String> change) {
        List<Span> way = lines.root().along(path);
        boolean shared = way.stream().anyMatch(YamlEdit::isShared)
                || (way.size() > path.size() && way.get(path.size()).all().anyMatch(YamlEdit::isShared));
        String fresh = change.apply(shared ? unshared() : this);
        return windows ? fresh.replace("\n", "\r\n") : fresh;
    }

    private static boolean isShared(Span span) {
        return span.hasAnchor()
                || span.kind() == Span.Kind.ALIAS
                || span.steps().contains("<<");
    }

    private YamlEdit then(String text) {
        return new YamlEdit(text, file);
    }

    private YamlEdit unshared() {
        Optional<List<String>> merging =
                find(lines.root(), List.of(), span -> span.steps().contains("<<"));
        if (merging.isPresent()) {
            YamlEdit edit = this;
            for (Map.Entry<String, YamlNode> entry :
                    NodePaths.at(tree, merging.get()).orElseThrow().allEntries().entrySet()) {
                if (at(merging.get()).indexOf(entry.getKey()) < 0) {
                    edit = then(
                            edit.set(NodePaths.then(merging.get(), entry.getKey()), NodePaths.plain(entry.getValue())));
                }
            }
            return then(edit.removed(NodePaths.then(merging.get(), "<<"))).unshared();
        }
        return find(lines.root(), List.of(), span -> span.kind() == Span.Kind.ALIAS)
                .map(path ->
                        set(path, NodePaths.plain(NodePaths.written(tree, path).orElseThrow())))
                .or(() -> lines.root()
                        .all()
                        .filter(Span::hasAnchor)
                        .findFirst()
                        .map(span -> lines.spliced(
                                span.start(), span.end(), lines.of(span).replaceFirst("&\\S+ *", ""))))
                .map(text -> then(text).unshared())
                .orElse(this);
    }

    private static Optional<List<String>> find(Span span, List<String> path, Predicate<Span> wanted) {
        return wanted.test(span)
                ? Optional.of(path)
                : IntStream.range(0, span.values().size())
                        .mapToObj(i -> find(
                                span.values().get(i),
                                NodePaths.then(path, span.steps().get(i)),
                                wanted))
                        .flatMap(Optional::stream)
                        .findFirst();
    }

    private Span at(List<String> path) {
        return lines.root().along(path).get(path.size());
    }

    private Span keyAt(List<String> path) {
        Span map = at(NodePaths.parent(path));
        return map.keys().get(map.indexOf(NodePaths.last(path)));
    }

    private boolean isEntryOfABlock(List<String> path) {
        Span parent = at(NodePaths.parent(path));
        return parent.isBlock() && parent.kind() == Span.Kind.MAP;
    }

    private String set(List<String> path, Object value) {
        List<Span> way = lines.root().along(path);
        int depth = way.size() - 1;
        Span deepest = way.get(depth);
        boolean adds = depth < path.size()
                && deepest.kind() == Span.Kind.MAP
                && !deepest.values().isEmpty();
        Object whole = within(path.subList(adds ? depth + 1 : depth, path.size()), value);
        String fresh = adds ? added(deepest, path.get(depth), whole) : replaced(path.subList(0, depth), whole);
        return adds || whole instanceof Map<?, ?> ? then(fresh).unfolded(path) : fresh;
    }

    private static Object within(List<String> path, Object value) {
        return path.isEmpty() ? value : Map.of(path.get(0), within(path.subList(1, path.size()), value));
    }

    private String replaced(List<String> path, Object value) {
        Span old = at(path);
        if (at(NodePaths.parent(path)).kind() == Span.Kind.LIST) {
            return lines.keepingComments(old.start(), old.end(), YamlText.flow(value));
        }
        Span key = keyAt(path);
        if (old.end() > old.start() && lines.isOnOneLine(key.end(), old.isCollection() ? old.end() : old.start())) {
            return lines.spliced(old.start(), old.end(), YamlText.flow(value));
        }
        if (value instanceof List<?> items && old.kind() == Span.Kind.LIST && isEntryOfABlock(path)) {
            return relisted(
                    new ListLayout(lines, key, old),
                    NodePaths.at(tree, path).orElseThrow().items(),
                    items);
        }
        return lines.keepingComments(key.end(), Math.max(key.end(), old.end()), ": " + YamlText.flow(value));
    }

    private static String relisted(ListLayout layout, List<YamlNode> old, List<?> items) {
        List<Optional<Object>> left = new ArrayList<>();
        old.forEach(item -> left.add(Optional.of(NodePaths.plain(item))));
        List<String> fresh = new ArrayList<>();
        for (Object item : items) {
            int was = left.indexOf(Optional.of(item));
            List<String> line = List.of("- " + YamlText.flow(item));
            fresh.addAll(was < 0 ? line : layout.inPlaceOf(was, line));
            if (was >= 0) {
                left.set(was, Optional.empty());
            }
        }
        IntStream.range(0, left.size())
                .filter(was -> left.get(was).isPresent())
                .forEach(was -> fresh.addAll(layout.inPlaceOf(was, List.of())));
        return layout.replacedBy(fresh, "[]");
    }

    private String asEntries(List<String> path, List<Map<String, Object>> rows) {
        Span old = at(path);
        if (old.kind() != Span.Kind.LIST
                || !isEntryOfABlock(path)
                || lines.isOnOneLine(keyAt(path).end(), old.end())) {
            Map<String, Object> entries = new LinkedHashMap<>();
            rows.forEach(entries::putAll);
            return set(path, entries);
        }
        ListLayout layout = new ListLayout(lines, keyAt(path), old);
        return layout.replacedBy(
                IntStream.range(0, rows.size())
                        .mapToObj(row -> layout.inPlaceOf(
                                row, YamlText.of(rows.get(row)).lines().toList()))
                        .flatMap(List::stream)
                        .toList(),
                "{}");
    }

    /** A new key at the top goes before the plans, which end a file. */
    private String added(Span map, String key, Object value) {
        String entry = YamlText.flow(key) + ": " + YamlText.flow(value);
        int plans = map.start() == lines.root().start() ? map.indexOf("scenarios") : -1;
        int end = map.values()
                .get(plans > 0 ? plans - 1 : map.values().size() - 1)
                .end();
        return map.isBlock()
                ? lines.spliced(
                        lines.lineEnd(end),
                        lines.lineEnd(end),
                        "\n" + lines.indentOf(map.keys().get(0).start()) + entry)
                : lines.spliced(end, end, ", " + entry);
    }

    /** Puts each entry of a map in brackets on a line of its own, once its line is too long or it is a new list of things. */
    private String unfolded(List<String> path) {
        List<Span> way = lines.root().along(path);
        for (int depth = 1; depth < way.size(); depth++) {
            Span map = way.get(depth);
            boolean crowded = map.end() - lines.lineStart(map.start()) > WIDTH
                    || (depth == 1
                            && map.values().size() == 1
                            && map.values().get(0).kind() == Span.Kind.MAP);
            if (map.kind() == Span.Kind.MAP
                    && !map.isBlock()
                    && !map.values().isEmpty()
                    && crowded
                    && isEntryOfABlock(path.subList(0, depth))
                    && lines.isOnOneLine(keyAt(path.subList(0, depth)).end(), map.end())) {
                return then(lines.below(
                                keyAt(path.subList(0, depth)),
                                map.end(),
                                lines.comments(map.end(), lines.lineEnd(map.end())),
                                IntStream.range(0, map.keys().size())
                                        .mapToObj(i -> lines.of(map.keys().get(i)) + ": "
                                                + lines.of(map.values().get(i)))
                                        .toList()))
                        .unfolded(path);
            }
        }
        return lines.text();
    }

    private String removed(List<String> path) {
        if (lines.root().along(path).size() <= path.size()) {
            return lines.text();
        }
        List<String> holder = NodePaths.parent(path);
        Span map = at(holder);
        int index = map.indexOf(NodePaths.last(path));
        int from = map.keys().get(index).start();
        int to = map.values().get(index).end();
        if (!map.isBlock()) {
            return index + 1 < map.keys().size()
                    ? lines.keepingComments(from, map.keys().get(index + 1).start(), "")
                    : lines.keepingComments(
                            index == 0 ? from : map.values().get(index - 1).end(), to, "");
        }
        if (!holder.isEmpty() && at(NodePaths.parent(holder)).kind() == Span.Kind.LIST) {
            return replaced(
                    holder,
                    NodePaths.plain(NodePaths.with(
                            NodePaths.at(tree, holder).orElseThrow(), List.of(NodePaths.last(path)), null)));
        }
        int start = lines.lineStart(from);
        int end = Math.min(lines.text().length(), lines.lineEnd(to) + 1);
        String indent = lines.indentOf(from);
        String fresh = lines.spliced(
                start,
                end,
                lines.comments(lines.withCommentsAbove(from), end).isEmpty()
                        ? ""
                        : lines.text()
                                .substring(start, end)
                                .replaceAll("(?m)^ {0," + indent.length() + "}(?=.)", indent + "# "));
        if (map.keys().size() > 1 || holder.isEmpty()) {
            return fresh;
        }
        int afterColon = fresh.indexOf(':', keyAt(holder).end()) + 1;
        return fresh.substring(0, afterColon) + " {}" + fresh.substring(afterColon);
    }

    /** The start and the end of an entry, in a block with its comments. */
    private int[] extent(Span map, int index) {
        int from = map.keys().get(index).start();
        int to = map.values().get(index).end();
        return map.isBlock() && lines.startsItsLine(map.keys().get(0).start())
                ? new int[] {lines.withCommentsAbove(from), lines.lineEnd(to)}
                : new int[] {from, to};
    }

    private String swapped(Span map, String one, String other) {
        int[] first = extent(map, Math.min(map.indexOf(one), map.indexOf(other)));
        int[] second = extent(map, Math.max(map.indexOf(one), map.indexOf(other)));
        String text = lines.text();
        return lines.spliced(
                first[0],
                second[1],
                text.substring(second[0], second[1])
                        + text.substring(first[1], second[0])
                        + text.substring(first[0], first[1]));
    }

    private String nestedAtTop(List<String> keys, String outer, String name) {
        Span top = lines.root();
        int[] moved = keys.stream()
                .mapToInt(top::indexOf)
                .filter(index -> index > 0)
                .sorted()
                .toArray();
        if (moved.length == 0 || !top.isBlock() || top.indexOf(outer) >= 0) {
            return lines.text();
        }
        StringBuilder text = new StringBuilder(lines.text() + "\n");
        StringBuilder inner = new StringBuilder();
        for (int i = moved.length - 1; i >= 0; i--) {
            int[] entry = extent(top, moved[i]);
            inner.insert(0, text.substring(entry[0], entry[1]).indent(4));
            text.delete(entry[0], entry[1] + 1);
        }
        String indent = lines.indentOf(top.start());
        text.insert(
                extent(top, moved[0])[0], indent + outer + ":\n" + indent + "  " + YamlText.flow(name) + ":\n" + inner);
        return text.toString().stripTrailing() + "\n";
    }
}
