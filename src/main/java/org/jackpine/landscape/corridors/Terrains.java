package org.jackpine.landscape.corridors;

import java.lang.ref.SoftReference;
import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jackpine.io.Limits;
import org.jackpine.io.Place;
import org.jackpine.landscape.cells.CellMap;
import org.jackpine.scenario.yaml.Length;

/** Knows each distinct terrain by its cells, so that the years, scenarios and replicates which share one search it once. */
public final class Terrains {
    private static final int KEPT = 256;

    /** A terrain that can be made again. Two are the same land if their keys are equal. */
    public record Known(Object key, Supplier<Terrain> maker) {}

    private record Pairing(Object terrain, int patches, BitSet habitat, int side, IntBuffer labels) {
        Pairing(Known land, CellMap map) {
            this(land.key, map.patches(), map.habitat(), map.side(), IntBuffer.wrap(map.labels()));
        }
    }

    private final int threads;
    private final Map<Pairing, SoftReference<Crossings>> crossings = new LinkedHashMap<>(16, 1, true);
    private final Map<Object, Terrain> latest = new HashMap<>();
    private final Map<Object, CellMap> latestSplit = new HashMap<>();

    public Terrains(int threads) {
        this.threads = threads;
    }

    /** Makes a terrain now, which checks its cells. */
    public Known know(Supplier<Terrain> maker, Object frame) {
        synchronized (latest) {
            latest.clear();
        }
        Terrain made = maker.get();
        Object key = List.of(frame, made.fingerprint());
        synchronized (latest) {
            latest.put(key, made);
        }
        return new Known(key, maker);
    }

    private Terrain terrain(Known land) {
        Terrain held;
        synchronized (latest) {
            held = latest.get(land.key);
        }
        return held != null ? held : land.maker.get();
    }

    /** The patches once barriers have divided them. */
    public CellMap split(CellMap map, Known land, Length neighbourhood) {
        Object key = List.of(new Pairing(land, map), neighbourhood);
        latestSplit.keySet().retainAll(Set.of(key));
        return latestSplit.computeIfAbsent(key, unused -> BarrierSplit.of(map, terrain(land), neighbourhood));
    }

    /** Crossings that are searched apart from any others, for a terrain that is seldom wanted. */
    public Crossings alone(CellMap map, Supplier<Terrain> maker, Place place) {
        return new Crossings(map, maker, threads, place);
    }

    public Crossings shared(CellMap map, Known land, Place place) {
        Pairing key = new Pairing(land, map);
        Crossings known = Optional.ofNullable(crossings.get(key))
                .map(SoftReference::get)
                .orElseGet(() -> alone(map, () -> terrain(land), place));
        crossings.put(key, new SoftReference<>(known));
        if (crossings.size() > KEPT || !Limits.fits(16.0 * map.labels().length * crossings.size())) {
            crossings.remove(crossings.keySet().iterator().next());
        }
        return known;
    }
}
