package org.jackpine.gis;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.DataBuffer;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.media.jai.JAI;
import javax.media.jai.ROI;
import org.geotools.api.coverage.grid.GridEnvelope;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.util.factory.Hints;
import org.jackpine.io.InputException;
import org.jackpine.io.Place;

/** Reads one band of a GeoTIFF through GeoTools, tile by tile. */
final class GeoTiff {
    private static final double[] TENS = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Math.pow(10, power))
            .toArray();

    private GeoTiff() {}

    static Raster read(Path file, int band) {
        Place place = Place.of(file);
        CoordinateSystem.silenceLibraries();
        GeoTiffReader reader = null;
        try {
            // JAI's own listener prints a stack trace and carries on without the tile.
            JAI.getDefaultInstance().setImagingListener((message, thrown, where, retryable) -> {
                throw new IllegalStateException(thrown);
            });
            reader = new GeoTiffReader(file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
            return read(reader, band, place);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw place.error(
                    "is not a whole, georeferenced GeoTIFF that can be read; export it again with LZW or deflate compression");
        } finally {
            if (reader != null) {
                reader.dispose();
            }
        }
    }

    private static Raster read(GeoTiffReader reader, int band, Place place) throws IOException {
        GridEnvelope range = reader.getOriginalGridRange();
        Grid.requireRoom(range.getSpan(0), range.getSpan(1), Float.BYTES, place);
        AffineTransform corner = (AffineTransform) reader.getOriginalGridToWorld(PixelInCell.CELL_CORNER);
        if (corner.getShearX() != 0 || corner.getShearY() != 0 || corner.getScaleX() <= 0) {
            throw place.error("is rotated; warp it in a GIS so that north is up");
        }
        boolean southUp = corner.getScaleY() > 0;
        Grid grid = new Grid(
                range.getSpan(0),
                range.getSpan(1),
                corner.getTranslateX(),
                corner.getTranslateY() + (southUp ? range.getSpan(1) * corner.getScaleY() : 0),
                corner.getScaleX(),
                Math.abs(corner.getScaleY()));
        ParameterValue<Boolean> rescale = AbstractGridFormat.RESCALE_PIXELS.createValue();
        rescale.setValue(false);
        GridCoverage2D coverage = reader.read(new GeneralParameterValue[] {rescale});
        try {
            if (band > coverage.getNumSampleDimensions()) {
                throw place.error(
                        "has " + coverage.getNumSampleDimensions() + " band(s), and band " + band + " was asked for");
            }
            double noData =
                    reader.getMetadata().hasNoData() ? reader.getMetadata().getNoData() : Double.NaN;
            IntToDoubleFunction stored = cells(coverage, band - 1, grid, southUp, noData, place);
            GridSampleDimension dimension = coverage.getSampleDimension(band - 1);
            double scale = dimension.getScale();
            double offset = dimension.getOffset();
            CoordinateReferenceSystem crs = reader.getCoordinateReferenceSystem();
            return new Raster(
                    place,
                    grid,
                    crs == null || crs instanceof EngineeringCRS
                            ? Optional.empty()
                            : Optional.of(MapMetric.of(new CoordinateSystem(crs))),
                    scale == 1 && offset == 0 ? stored : cell -> stored.applyAsDouble(cell) * scale + offset);
        } finally {
            coverage.dispose(true);
        }
    }

    private static IntToDoubleFunction cells(
            GridCoverage2D coverage, int band, Grid grid, boolean southUp, double stated, Place place) {
        RenderedImage image = coverage.getRenderedImage();
        ROI mask = CoverageUtilities.getROIProperty(coverage);
        int type = image.getSampleModel().getDataType();
        boolean wide = type == DataBuffer.TYPE_DOUBLE || type == DataBuffer.TYPE_INT;
        Grid.requireRoom(grid.columns(), grid.rows(), wide ? Double.BYTES : Float.BYTES, place);
        double noData = type == DataBuffer.TYPE_FLOAT && Math.abs(stated) < 1e30 ? (float) stated : stated;
        double slack = Math.abs(noData) > 1e30 ? Math.abs(noData) * 1e-5 : 0;
        double[] doubles = new double[wide ? grid.cells() : 0];
        float[] floats = new float[wide ? 0 : grid.cells()];
        double[] line = new double[grid.columns()];
        for (int tile = 0; tile < image.getNumXTiles() * image.getNumYTiles(); tile++) {
            java.awt.image.Raster pixels = image.getTile(
                    image.getMinTileX() + tile % image.getNumXTiles(),
                    image.getMinTileY() + tile / image.getNumXTiles());
            Rectangle box = pixels.getBounds().intersection(new Rectangle(grid.columns(), grid.rows()));
            for (int y = box.y; y < box.y + box.height; y++) {
                pixels.getSamples(box.x, y, box.width, 1, band, line);
                int first = (southUp ? grid.rows() - 1 - y : y) * grid.columns() + box.x;
                for (int i = 0; i < box.width; i++) {
                    double value = Math.abs(line[i] - noData) <= slack
                                    || Double.isInfinite(line[i])
                                    || (mask != null && !mask.contains(box.x + i, y))
                            ? Double.NaN
                            : line[i];
                    if (wide) {
                        doubles[first + i] = value;
                    } else {
                        floats[first + i] = (float) value;
                    }
                }
            }
        }
        return wide
                ? cell -> doubles[cell]
                : type == DataBuffer.TYPE_FLOAT ? cell -> asTyped(floats[cell]) : cell -> floats[cell];
    }

    /** The short decimal that a float stands for, so that a cell which a GIS shows as 0.88 passes ">= 0.88". */
    static double asTyped(float value) {
        int decimals = 5 - (int) Math.floor(Math.getExponent(value) * 0.30103);
        if (decimals < 0 || decimals >= TENS.length - 1) {
            return value;
        }
        for (int digits = decimals; digits <= decimals + 1; digits++) {
            double typed = Math.rint(value * TENS[digits]) / TENS[digits];
            if ((float) typed == value) {
                return typed;
            }
        }
        return value;
    }
}
