package org.jackpine.landscape.layers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.Grid;
import org.jackpine.gis.GroundScale;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.crs.MapMetric;
import org.jackpine.gis.raster.Raster;
import org.jackpine.gis.raster.Resampler;
import org.jackpine.gis.raster.Resampling;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.scenario.environment.FeatureSource;
import org.jackpine.scenario.environment.LandscapeDefinition;
import org.jackpine.scenario.environment.Layer;

/** A landscape's layers on one grid, in one coordinate system. */
public final class Layers {
    /**
     * The layers of one year.
     *
     * @param withData the cells that have data in every raster but the climate's
     * @param withAnyData the cells that have data in some raster, or all of them if there is none
     * @param climateGaps for each NetCDF layer that has any, its cells without data
     */
    public record Stack(
            Map<String, IntToDoubleFunction> values,
            BitSet withData,
            BitSet withAnyData,
            Map<String, BitSet> climateGaps) {}

    private final LandscapeDefinition.Mapped definition;
    private final Journal journal;
    private final List<LayerFiles> files;
    private final LandscapeGrid target;
    private final GroundScale ground;
    private final Map<List<Object>, IntToDoubleFunction> placed = new HashMap<>();
    private final Map<List<Object>, Resampler> resamplers = new HashMap<>();
    private final Map<FeatureSource, FeaturesOnGrid> named = new HashMap<>();
    private final Map<List<YearBlend>, Stack> latest = new HashMap<>();

    public Layers(LandscapeDefinition.Mapped definition, int firstYear, Journal journal) {
        this.definition = definition;
        this.journal = journal;
        this.files = definition.layers().stream()
                .map(layer -> new LayerFiles(layer, definition, firstYear, journal))
                .toList();
        List<Raster> rasters = files.stream()
                .filter(layer -> !layer.format().isVector())
                .map(layer -> layer.raster(layer.in(firstYear).earlier()))
                .toList();
        if (rasters.isEmpty() && (files.isEmpty() || definition.cellSize().isEmpty())) {
            throw definition
                    .place()
                    .error("\"layers\" needs at least one raster to give the grid, or else a \"cell_size\"");
        }
        this.target = rasters.isEmpty()
                ? LandscapeGrid.of(
                        files.get(0).features(files.get(0).in(firstYear).earlier()),
                        definition.crs().map(crs -> MapMetric.named(crs.name(), crs.place())),
                        definition.cellSize().orElseThrow())
                : LandscapeGrid.of(rasters, definition.cellSize());
        this.ground = new GroundScale(target.grid(), target.metric());
        warnOfIgnoredSystems(rasters);
    }

    /** The landscape's own "crs" need suit only one of the rasters that rely on it. */
    private void warnOfIgnoredSystems(List<Raster> rasters) {
        List<LayerFiles> grids =
                files.stream().filter(layer -> !layer.format().isVector()).toList();
        List<StatedSystem> relying = new ArrayList<>();
        for (int i = 0; i < grids.size(); i++) {
            Optional<LandscapeDefinition.Crs> own =
                    grids.get(i).layer().source().crs();
            Raster raster = rasters.get(i);
            raster.metric()
                    .map(metric -> StatedSystem.of(raster.place(), metric, raster.grid()))
                    .ifPresent(stated -> {
                        stated.warnOf(own, journal);
                        if (own.isEmpty()) {
                            relying.add(stated);
                        }
                    });
        }
        if (relying.isEmpty()) {
            relying.add(StatedSystem.of(target.source(), metric(), grid()));
        }
        if (definition.crs().stream().allMatch(crs -> relying.stream().allMatch(stated -> stated.differs(crs)))) {
            relying.get(0).warnOf(definition.crs(), journal);
        }
    }

    public Grid grid() {
        return target.grid();
    }

    public MapMetric metric() {
        return target.metric();
    }

    public GroundScale ground() {
        return ground;
    }

    /** Whether any layer differs from year to year. */
    public boolean change() {
        return files.stream().anyMatch(LayerFiles::changes);
    }

    /** Refuses a year for which some layer has no map, without reading any. */
    public void requireYears(int first, int end) {
        files.forEach(layer -> layer.requireYears(first, end));
    }

    /** The features of a file that is not one of the layers. */
    public FeaturesOnGrid features(FeatureSource source) {
        return named.computeIfAbsent(
                source,
                key -> new FeaturesOnGrid(
                        FeatureChoice.read(source, source.file(), journal), grid(), metric(), journal));
    }

    /** The layers of a year. Only that year's maps stay in memory, and a year with the same maps gives the same stack. */
    public Stack in(int year) {
        List<YearBlend> blends = files.stream().map(layer -> layer.in(year)).toList();
        Stack stack = latest.get(blends);
        if (stack == null) {
            latest.clear();
            placed.keySet()
                    .retainAll(IntStream.range(0, files.size())
                            .boxed()
                            .flatMap(i -> Stream.of(
                                            blends.get(i).earlier(),
                                            blends.get(i).later())
                                    .map(its -> List.<Object>of(files.get(i), its)))
                            .collect(Collectors.toSet()));
            Map<String, IntToDoubleFunction> byName = new LinkedHashMap<>();
            files.forEach(layer -> byName.put(layer.layer().name(), blend(layer, blends.get(byName.size()))));
            stack = stack(byName);
            latest.put(blends, stack);
        }
        return stack;
    }

    private IntToDoubleFunction blend(LayerFiles layer, YearBlend years) {
        IntFunction<IntToDoubleFunction> load = year -> placed.computeIfAbsent(
                List.of(layer, year),
                key -> filled(onGrid(layer, year), layer.layer().noData()));
        IntToDoubleFunction earlier = load.apply(years.earlier());
        IntToDoubleFunction later = load.apply(years.later());
        return years.weight() == 0
                ? earlier
                : cell -> earlier.applyAsDouble(cell)
                        + years.weight() * (later.applyAsDouble(cell) - earlier.applyAsDouble(cell));
    }

    private static IntToDoubleFunction filled(IntToDoubleFunction values, double otherwise) {
        return Double.isNaN(otherwise)
                ? values
                : cell -> {
                    double value = values.applyAsDouble(cell);
                    return Double.isNaN(value) ? otherwise : value;
                };
    }

    private IntToDoubleFunction onGrid(LayerFiles source, int year) {
        Layer layer = source.layer();
        if (source.format().isVector()) {
            return new FeaturesOnGrid(source.features(year), grid(), metric(), journal).values(layer);
        }
        Raster raster = source.raster(year);
        if (target.holds(raster)) {
            return raster.values();
        }
        MapMetric own =
                raster.metric().orElseGet(() -> metric().inDegrees() ? metric() : LandscapeGrid.unstated(raster));
        if (!definition.align()
                || (own.inDegrees() != metric().inDegrees()
                        && (own.system().isEmpty() || metric().system().isEmpty()))) {
            throw layer.place()
                    .error("the layers are not on one grid in one coordinate system. " + target.source() + " has "
                            + grid() + ", in " + metric() + ". "
                            + raster.place() + " has " + raster.grid() + ", in " + own + ". Resample them in a GIS, or "
                            + (definition.align()
                                    ? "name the missing system with \"crs\""
                                    : "add \"align: true\" to the landscape"));
        }
        Pattern asCode = Pattern.compile("(?i)\\b" + Pattern.quote(layer.name()) + "\\s*(==|!=|(not\\s+)?in\\s*\\()");
        if (layer.classes().isEmpty()
                && List.of(Resampling.MEAN, Resampling.BILINEAR).contains(layer.resampling())
                && definition.formulas().stream()
                        .anyMatch(formula -> asCode.matcher(formula.toString()).find())) {
            journal.warn(
                    layer.place()
                            .say(
                                    Names.quote(layer.name())
                                            + " is averaged and then compared as a code, which a mixed cell never equals; give \"classes\" for their share, or \"resample: mode\""));
        }
        if (definition.cellSize().isPresent()
                && !layer.keys().has(Layer.RESAMPLE)
                && own.inDegrees() == metric().inDegrees()
                && raster.grid().dx() * 2 < grid().dx()) {
            journal.warn(
                    layer.place()
                            .say(
                                    "each cell of " + Names.quote(layer.name())
                                            + " takes only the value under its centre, out of many; say \"resample: mean\" or \"mode\" to use them all, or \"nearest\""));
        }
        return resamplers
                .computeIfAbsent(
                        List.of(
                                raster.grid(),
                                own.system()
                                        .map(CoordinateSystem::wellKnownText)
                                        .orElse("")),
                        key -> new Resampler(raster.grid(), own, grid(), metric()))
                .apply(raster, layer.resampling());
    }

    private Stack stack(Map<String, IntToDoubleFunction> values) {
        BitSet inAll = new BitSet();
        inAll.set(0, grid().cells());
        BitSet inAny = new BitSet();
        List<String> gappy = new ArrayList<>();
        Map<String, BitSet> climateGaps = new HashMap<>();
        for (LayerFiles layer :
                files.stream().filter(it -> !it.format().isVector()).toList()) {
            BitSet gaps = gaps(Objects.requireNonNull(values.get(layer.layer().name())));
            if (layer.format().isNetCdf()) {
                climateGaps.put(layer.layer().name(), gaps);
                continue;
            }
            if (!gaps.isEmpty()) {
                gappy.add(layer.layer().source().file().toString());
            }
            inAll.andNot(gaps);
            gaps.flip(0, grid().cells());
            inAny.or(gaps);
        }
        int dropped = inAny.cardinality() - inAll.cardinality();
        if (dropped > 0 && definition.terrainFormulas().isEmpty()) {
            journal.warn(definition
                    .place()
                    .say(dropped + (dropped == 1 ? " cell has" : " cells have")
                            + " data in some layers and no data in another (" + Names.list(gappy)
                            + "), and cannot be habitat; \"no_data\" gives a layer a value there"));
        }
        climateGaps.values().removeIf(BitSet::isEmpty);
        inAny.or(inAll);
        return new Stack(values, inAll, inAny, climateGaps);
    }

    private BitSet gaps(IntToDoubleFunction values) {
        BitSet gaps = new BitSet(grid().cells());
        for (int cell = 0; cell < grid().cells(); cell++) {
            if (Double.isNaN(values.applyAsDouble(cell))) {
                gaps.set(cell);
            }
        }
        return gaps;
    }
}
