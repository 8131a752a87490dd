package org.jackpine.landscape;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.gis.raster.GeoTiffWriter;
import org.jackpine.gis.vector.GeoJsonGeometry;
import org.jackpine.gis.vector.Shapes;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.landscape.corridors.Crossings;
import org.jackpine.landscape.corridors.Passage;
import org.jackpine.scenario.population.Dispersal;
import org.locationtech.jts.geom.Coordinate;

/** One year's least-cost links as files for a GIS: a table, the paths, and a raster of the corridors. */
public final class LinkFiles {
    public static final List<String> NAMES =
            List.of("distances.csv", "paths.geojson", "corridors.tif", "corridors.tif.aux.xml");

    /** The map of all the corridors has those from each patch to so many of its nearest. */
    private static final int NEAREST = 3;

    private final Patches patches;
    private final Crossings crossings;
    private final List<List<Passage>> links;
    private final Optional<Dispersal> dispersal;
    private final Map<String, Double> values;

    /**
     * The links within the reach of a scenario's dispersal, or all of them if it has none.
     *
     * @param values of the parameters, and the year
     */
    public LinkFiles(Patches patches, Optional<Dispersal> dispersal, Map<String, Double> values) {
        Optional<Dispersal.Kernel> kernel = dispersal.flatMap(Dispersal::leastCost);
        this.patches = patches;
        this.dispersal = dispersal;
        this.values = values;
        this.crossings = patches.geography().crossings().orElseThrow();
        this.links = crossings.within(Crossings.Reach.of(
                kernel.map(Dispersal.Kernel::limitMetres).orElse(Double.POSITIVE_INFINITY),
                kernel.map(Dispersal.Kernel::neighbours).orElse(Integer.MAX_VALUE),
                patch -> true,
                patches.count()));
    }

    /** The patches from which no path leads. */
    public List<String> isolated() {
        return IntStream.range(0, patches.count())
                .filter(patch -> patches.count() > 1 && links.get(patch).isEmpty())
                .mapToObj(patches.ids()::get)
                .toList();
    }

    public void addTo(FileSet files, List<String> notes, Journal journal) {
        files.table(OutputTable.of("distances", "from, to, distance, survival, survival_of_journey", rows -> {
            Optional<JourneySurvival> journeys = dispersal
                    .map(definition -> new JourneySurvival(definition, patches, values))
                    .filter(JourneySurvival::isWhole);
            links.stream()
                    .flatMap(List::stream)
                    .forEach(link -> rows.add(
                            patches.ids().get(link.from()),
                            patches.ids().get(link.to()),
                            link.metres(),
                            link.survival(),
                            link.survival()
                                    * journeys.map(it -> it.of(link.from(), link.to(), () -> link.metres()))
                                            .orElse(Double.NaN)));
        }));
        if (links.stream().flatMap(List::stream).anyMatch(link -> link.corners().length == 0)) {
            journal.warn(
                    "there are too many paths to draw, so paths.geojson has only each patch's shorter ones; distances.csv has them all");
        }
        if (links.stream().flatMap(List::stream).anyMatch(Passage::slips)) {
            journal.warn(Passage.SLIPPING);
        }
        files.text("paths.geojson", out -> writePaths(out, notes));
    }

    /** Each pair once, or from the end at which it is a link. */
    private Stream<Passage> once(Stream<Passage> some) {
        Set<List<Integer>> seen = new HashSet<>();
        return some.filter(
                link -> seen.add(List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to()))));
    }

    private void writePaths(Writer out, List<String> notes) throws IOException {
        FeatureWriter features = new FeatureWriter(out, FeatureWriter.isLocal(patches.geography()), notes);
        GeoJsonGeometry shapes = FeatureWriter.shapesOf(patches.geography());
        for (Passage link : once(links.stream().flatMap(List::stream).filter(it -> it.corners().length > 0))
                .toList()) {
            double[] course = crossings.course(link);
            features.add(
                    List.of("from", "to", "distance", "survival"),
                    List.of(
                            patches.ids().get(link.from()),
                            patches.ids().get(link.to()),
                            link.metres(),
                            link.survival()),
                    shapes.of(Shapes.FACTORY.createLineString(IntStream.range(0, course.length / 2)
                            .mapToObj(i -> new Coordinate(course[2 * i], course[2 * i + 1]))
                            .toArray(Coordinate[]::new))));
        }
        features.end();
    }

    /** The corridors between some pairs of patches, or with none given, from each patch to its nearest. */
    public void addCorridors(FileSet files, List<List<String>> pairs) {
        Stream<Passage> chosen = pairs.isEmpty()
                ? links.stream()
                        .flatMap(own -> own.stream()
                                .sorted(Comparator.comparingDouble(Passage::metres))
                                .limit(NEAREST))
                : pairs.stream().map(pair -> between(pair.get(0), pair.get(1)));
        GeoTiffWriter.add(
                files,
                "corridors.tif",
                patches.geography().cells().orElseThrow().grid(),
                crossings.corridors(once(chosen).toList()),
                patches.geography().metric().system());
    }

    private Passage between(String from, String to) {
        for (String id : List.of(from, to)) {
            if (patches.indexOf(id) < 0) {
                throw new InputException("there is no patch " + Names.quote(id) + Names.suggest(id, patches.ids()));
            }
        }
        return links.get(patches.indexOf(from)).stream()
                .filter(link -> link.to() == patches.indexOf(to))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no path within the dispersal's reach joins " + Names.quote(from) + " to " + Names.quote(to)));
    }
}
