package org.jackpine.landscape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jackpine.io.Journal;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.landscape.connectivity.Geography;

/** The patches of several scenarios and years, as one table and one map. A row holds for as long as its patch stays the same. */
public final class PatchHistory {
    private static final String NAME = "patch_history";
    private static final List<String> COLUMNS = List.of("scenario", "patch", "from", "to", "hectares", "capacity");

    private record State(String id, double hectares, double capacity, String geometry) {}

    private record Span(String scenario, State state, int from, int to) {
        List<Object> cells() {
            return List.of(scenario, state.id, from, to, state.hectares, state.capacity);
        }
    }

    private final Journal journal;
    private final List<Span> spans = new ArrayList<>();
    private final IdentityHashMap<Geography, List<String>> geometries = new IdentityHashMap<>();
    private boolean local;

    public PatchHistory(Journal journal) {
        this.journal = journal;
    }

    /** Adds some years of a scenario whose first census is in the year of its start. */
    public void add(String scenario, Landscape landscape, int start, int from, int to) {
        Map<State, Integer> open = new HashMap<>();
        for (int year = from; year <= to; year++) {
            Patches patches = landscape.at(year - start);
            local |= FeatureWriter.isLocal(patches.geography());
            List<String> shapes = geometries.computeIfAbsent(
                    patches.geography(),
                    key -> IntStream.range(0, patches.count())
                            .mapToObj(new PatchFiles(patches).geometries(journal))
                            .toList());
            for (int patch = 0; patch < patches.count(); patch++) {
                State state = new State(
                        patches.ids().get(patch),
                        patches.hectares()[patch],
                        patches.capacity()[patch],
                        shapes.get(patch));
                Integer last = open.get(state);
                if (last != null && spans.get(last).to == year - 1) {
                    spans.set(last, new Span(scenario, state, spans.get(last).from, year));
                } else {
                    open.put(state, spans.size());
                    spans.add(new Span(scenario, state, year, year));
                }
            }
        }
    }

    public OutputTable table() {
        return new OutputTable(
                NAME,
                COLUMNS,
                rows -> spans.forEach(span -> rows.add(span.cells().toArray())));
    }

    public FileSet files(List<String> notes) {
        return new FileSet()
                .text(NAME + ".geojson", out -> {
                    FeatureWriter features = new FeatureWriter(out, local, notes);
                    for (Span span : spans) {
                        features.add(COLUMNS, span.cells(), span.state.geometry);
                    }
                    features.end();
                })
                .table(table());
    }
}
