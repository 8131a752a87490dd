package org.jackpine.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jackpine.gis.crs.CoordinateSystem;
import org.jackpine.gis.netcdf.NetCdfGrid;
import org.jackpine.gis.raster.Raster;
import org.jackpine.gis.vector.Features;
import org.jackpine.gis.vector.Shapes;
import org.jackpine.io.Journal;
import org.jackpine.testing.Csv;
import org.jackpine.testing.Needs;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Real vector and NetCDF files against what GDAL 3.6 makes of them. */
class RealMapsTest {
    @Test
    void everyMeasureIsGdals() {
        Map<String, Features> vectors = new HashMap<>();
        List<Map<String, String>> rows =
                Csv.read(Needs.reference("gis/expected.csv")).rows();
        assertThat(rows).isNotEmpty();
        for (Map<String, String> row : rows) {
            Path file = Needs.reference("gis/" + row.get("file"));
            double found = file.toString().endsWith(".nc")
                    ? climate(
                            file, row.get("item").split(" "), row.get("measure").split(" "))
                    : measure(
                            vectors.computeIfAbsent(
                                    row.get("file"),
                                    name -> Features.read(file, Optional.empty(), true, new Journal())),
                            row.get("item").split("="),
                            row.get("measure"));
            double expected = Double.parseDouble(row.get("value"));
            assertThat(found).as(row.toString()).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
        }
    }

    private static double measure(Features all, String[] item, String measure) {
        Features chosen = item.length == 1
                ? all
                : all.only(feature -> feature.get(item[0]).equals(item[1]));
        List<Geometry> parts = chosen.all().stream()
                .flatMap(feature -> Shapes.parts(feature.geometry()))
                .toList();
        Envelope box = chosen.bounds();
        return switch (measure) {
            case "features" -> chosen.all().size();
            case "parts" -> parts.size();
            case "holes" ->
                parts.stream().mapToInt(part -> Shapes.paths(part).size() - 1).sum();
            case "vertices" -> parts.stream().mapToInt(Geometry::getNumPoints).sum();
            case "area" -> parts.stream().mapToDouble(Geometry::getArea).sum();
            case "length" -> parts.stream().mapToDouble(Geometry::getLength).sum();
            case "xmin" -> box.getMinX();
            case "xmax" -> box.getMaxX();
            case "ymin" -> box.getMinY();
            case "ymax" -> box.getMaxY();
            default -> {
                Consumer<double[]> move = all.system()
                        .orElseThrow()
                        .to(
                                CoordinateSystem.parse(measure.replace("area_m2_epsg", "EPSG:"), all.place()),
                                box.centre().x,
                                box.centre().y);
                yield parts.stream()
                        .map(Geometry::copy)
                        .mapToDouble(part -> {
                            for (Coordinate vertex : part.getCoordinates()) {
                                double[] point = {vertex.x, vertex.y};
                                move.accept(point);
                                vertex.setCoordinate(new Coordinate(point[0], point[1]));
                            }
                            return part.getArea();
                        })
                        .sum();
            }
        };
    }

    private static double climate(Path file, String[] item, String[] measure) {
        NetCdfGrid variable = NetCdfGrid.open(file, Optional.of(item[0]), true, Optional.empty(), new Journal());
        int[] steps = item.length == 1 || variable.steps() == 1
                ? new int[] {0}
                : variable.time()
                        .orElseThrow()
                        .seasons(List.of(LocalDate.parse(item[1]).getMonthValue()), true)
                        .get(LocalDate.parse(item[1]).getYear());
        Raster raster = variable.read(steps, Double::sum, 1);
        Grid grid = raster.grid();
        DoubleStream valid =
                IntStream.range(0, grid.cells()).mapToDouble(raster::at).filter(Double::isFinite);
        return switch (measure[0]) {
            case "columns" -> grid.columns();
            case "rows" -> grid.rows();
            case "steps" -> variable.steps();
            case "west" -> grid.west();
            case "north" -> grid.north();
            case "cell" -> grid.dx();
            case "valid_cells" -> valid.count();
            case "mean" -> valid.average().orElseThrow();
            default -> raster.at(grid.cellAt(Double.parseDouble(measure[1]), Double.parseDouble(measure[2])));
        };
    }
}
