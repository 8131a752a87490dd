package org.jackpine.importing.vortex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Parts the scenarios' keys into what stands at the top of the file and what each scenario changes. */
final class SharedKeys {
    /** The order of these maps' keys matters, so they are shared only if every scenario lists the shared keys first, and in one order. */
    private static final Set<String> ORDERED = Set.of("seasons", "rates", "management");

    private SharedKeys() {}

    /** The first scenario's values for the keys that all have. */
    static Map<Object, Object> common(List<? extends Map<?, ?>> all, String parent) {
        Map<Object, Object> common = new LinkedHashMap<>();
        all.get(0).forEach((key, first) -> {
            List<Object> values = all.stream()
                    .<Object>map(keys -> keys.get(key))
                    .filter(Objects::nonNull)
                    .toList();
            List<Map<?, ?>> maps = values.stream()
                    .<Map<?, ?>>mapMulti((value, out) -> {
                        if (value instanceof Map<?, ?> map) {
                            out.accept(map);
                        }
                    })
                    .toList();
            if (values.size() < all.size()) {
                return;
            }
            if (maps.isEmpty() || parent.equals("drivers")) {
                common.put(key, first);
            } else if (maps.size() == all.size() && (!ORDERED.contains(key) || beginAlike(maps))) {
                common.put(key, common(maps, key.toString()));
            }
        });
        common.values().removeIf(Map.of()::equals);
        return common;
    }

    static Map<Object, Object> own(Map<?, ?> keys, Map<?, ?> common, String parent) {
        Map<Object, Object> own = new LinkedHashMap<>();
        keys.forEach((key, value) -> {
            if (!value.equals(common.get(key))) {
                own.put(
                        key,
                        !parent.equals("drivers")
                                        && value instanceof Map<?, ?> map
                                        && common.get(key) instanceof Map<?, ?> shared
                                ? own(map, shared, key.toString())
                                : value);
            }
        });
        return own;
    }

    private static boolean beginAlike(List<Map<?, ?>> maps) {
        List<?> shared = maps.get(0).keySet().stream()
                .filter(key -> maps.stream().allMatch(map -> map.containsKey(key)))
                .toList();
        return maps.stream()
                .allMatch(map ->
                        map.keySet().stream().limit(shared.size()).toList().equals(shared));
    }
}
