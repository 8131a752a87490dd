package org.jackpine.landscape;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.landscape.layers.FeaturesOnGrid;

/**
 * What a mapped landscape's patches are known by beside their ids.
 *
 * @param numbers what their ids would be without names
 * @param places for each name in the layer of names, the patch that holds most of that place
 */
public record PatchLabels(List<String> numbers, Map<String, Integer> places) {
    static final PatchLabels NONE = new PatchLabels(List.of(), Map.of());

    /** A patch that holds most of several places takes the name of the one with which it shares most cells. */
    static PatchLabels of(List<String> numbers, CellMap map, FeaturesOnGrid layer, String field) {
        Map<String, Map<Integer, Integer>> shared = new TreeMap<>();
        layer.features().all().stream()
                .filter(feature -> !feature.get(field).isBlank())
                .forEach(feature -> layer.cover(feature, (from, to) -> {
                    Map<Integer, Integer> counts =
                            shared.computeIfAbsent(feature.get(field).strip(), name -> new TreeMap<>());
                    map.habitat().get(from, to).stream()
                            .forEach(offset -> counts.merge(map.patchOf(from + offset), 1, Integer::sum));
                }));
        // A name that is also a patch's number would make that number mean two places.
        shared.keySet().removeAll(Set.copyOf(numbers));
        Map<String, Integer> places = new LinkedHashMap<>();
        shared.entrySet().stream()
                .flatMap(place -> place.getValue().entrySet().stream().map(patch -> Map.entry(place.getKey(), patch)))
                .sorted(Comparator.comparingInt(pair -> -pair.getValue().getValue()))
                .forEach(pair ->
                        places.putIfAbsent(pair.getKey(), pair.getValue().getKey()));
        return new PatchLabels(numbers, places);
    }

    List<String> ids() {
        String[] ids = numbers.toArray(String[]::new);
        BitSet named = new BitSet();
        places.forEach((name, patch) -> {
            ids[patch] = named.get(patch) ? ids[patch] : name;
            named.set(patch);
        });
        return List.of(ids);
    }
}
