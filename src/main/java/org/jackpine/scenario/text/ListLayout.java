package org.jackpine.scenario.text;

import java.util.ArrayList;
import java.util.List;

/** A list that stands on several lines under a key, as its items and the comments of each. */
final class ListLayout {
    private final Lines lines;
    private final Span key;
    private final Span list;

    ListLayout(Lines lines, Span key, Span list) {
        this.lines = lines;
        this.key = key;
        this.list = list;
    }

    /** Where the comments of an item begin. Those beside a line of several items are the last one's. */
    private int boundary(int item) {
        int last = item == 0 ? key.end() : list.values().get(item - 1).end();
        return item == list.values().size()
                ? lines.lineEnd(list.end())
                : Math.min(lines.lineEnd(last), list.values().get(item).start());
    }

    /** Some lines in place of an item, with its comments. With no lines, the item joins its comments if it has any. */
    List<String> inPlaceOf(int item, List<String> fresh) {
        Span old = list.values().get(item);
        List<String> all = new ArrayList<>(lines.comments(boundary(item), old.start()));
        String beside = String.join(" ", lines.comments(old.start(), boundary(item + 1)));
        if (fresh.isEmpty() && !(all.isEmpty() && beside.isEmpty())) {
            all.add(("# - " + lines.of(old).lines().findFirst().orElse("") + "    " + beside).strip());
        }
        fresh.stream().limit(1).forEach(first -> all.add((first + "    " + beside).strip()));
        fresh.stream().skip(1).forEach(all::add);
        return all;
    }

    String replacedBy(List<String> fresh, String ifEmpty) {
        List<String> all = new ArrayList<>(fresh);
        if (all.stream().allMatch(line -> line.startsWith("#"))) {
            all.add(ifEmpty);
        }
        return lines.below(key, list.end(), lines.comments(key.end(), boundary(0)), all);
    }
}
