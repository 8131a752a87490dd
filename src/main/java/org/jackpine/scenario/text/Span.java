package org.jackpine.scenario.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Limits;
import org.jackpine.scenario.yaml.Arrows;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Where a value stands in YAML text. A block ends with its last value, and not with the comments that follow it.
 *
 * @param text of a single value
 * @param isBlock whether a map or a list is written on lines, without brackets
 * @param keys of a map, in the order of its values
 */
record Span(
        Kind kind,
        int start,
        int end,
        String text,
        boolean isBlock,
        boolean hasAnchor,
        List<Span> keys,
        List<Span> values) {
    /** What a value is. */
    enum Kind {
        SINGLE,
        ALIAS,
        MAP,
        LIST
    }

    /** The top of some text that is known to be valid. */
    static Span of(String yaml) {
        Iterator<Event> events = new Parse(LoadSettings.builder()
                        .setCodePointLimit(4 * Limits.YAML_BYTES)
                        .build())
                .parseString(yaml)
                .iterator();
        Event first = events.next();
        while (!(first instanceof NodeEvent)) {
            first = events.next();
        }
        boolean narrow = yaml.codePointCount(0, yaml.length()) == yaml.length();
        return read(first, events, yaml, index -> narrow ? index : yaml.offsetByCodePoints(0, index));
    }

    private static Span read(Event event, Iterator<Event> events, String yaml, IntUnaryOperator offset) {
        int start = offset.applyAsInt(event.getStartMark().orElseThrow().getIndex());
        boolean anchored = !(event instanceof AliasEvent)
                && ((NodeEvent) event).getAnchor().isPresent();
        if (!(event instanceof CollectionStartEvent collection)) {
            int end = offset.applyAsInt(event.getEndMark().orElseThrow().getIndex());
            while (end > start && Character.isWhitespace(yaml.charAt(end - 1))) {
                end--;
            }
            return event instanceof ScalarEvent single
                    ? new Span(Kind.SINGLE, start, end, single.getValue(), false, anchored, List.of(), List.of())
                    : new Span(Kind.ALIAS, start, end, "", false, false, List.of(), List.of());
        }
        boolean isMap = event instanceof MappingStartEvent;
        List<Span> keys = new ArrayList<>();
        List<Span> values = new ArrayList<>();
        Event next = events.next();
        for (; !(next instanceof CollectionEndEvent); next = events.next()) {
            (isMap && keys.size() == values.size() ? keys : values).add(read(next, events, yaml, offset));
        }
        int end = collection.isFlow()
                ? offset.applyAsInt(next.getEndMark().orElseThrow().getIndex())
                : values.get(values.size() - 1).end;
        return new Span(isMap ? Kind.MAP : Kind.LIST, start, end, "", !collection.isFlow(), anchored, keys, values);
    }

    boolean isCollection() {
        return kind == Kind.MAP || kind == Kind.LIST;
    }

    /** The keys of a map, or the places of a list. */
    List<String> steps() {
        return kind == Kind.MAP
                ? keys.stream().map(Span::text).toList()
                : IntStream.range(0, values.size()).mapToObj(Integer::toString).toList();
    }

    /** −1 if there is no such step. */
    int indexOf(String step) {
        return steps().indexOf(Arrows.spelling(steps()).apply(step));
    }

    /** This value and those on the way along a path, as far as the text has them. */
    List<Span> along(List<String> path) {
        List<Span> found = new ArrayList<>(List.of(this));
        for (String step : path) {
            Span last = found.get(found.size() - 1);
            if (last.indexOf(step) < 0) {
                break;
            }
            found.add(last.values.get(last.indexOf(step)));
        }
        return found;
    }

    /** This value and every key and value within it. */
    Stream<Span> all() {
        return Stream.concat(
                Stream.of(this), Stream.concat(keys.stream(), values.stream()).flatMap(Span::all));
    }
}
