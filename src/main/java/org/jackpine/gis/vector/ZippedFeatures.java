package org.jackpine.gis.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jackpine.io.InputException;
import org.jackpine.io.Journal;
import org.jackpine.io.Limits;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** Reads a zipped shapefile or a KMZ. Entries are read into memory by name, so none is ever written anywhere. */
final class ZippedFeatures {
    private ZippedFeatures() {}

    static Features read(Path file, Optional<String> layer, Journal journal) {
        Place place = Place.of(file);
        try (ZipFile zip = open(file)) {
            Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(__MACOSX/|\\._).*"))
                    .forEach(entry -> entries.putIfAbsent(entry.getName(), entry));
            Function<String, Optional<byte[]>> unpack =
                    name -> Optional.ofNullable(entries.get(name)).map(entry -> bytes(zip, entry, place));
            List<String> shapefiles = entries.keySet().stream()
                    .filter(name -> name.matches("(?is).*\\.shp"))
                    .map(name -> name.substring(0, name.length() - 4))
                    .toList();
            if (!shapefiles.isEmpty()) {
                List<String> names = shapefiles.stream()
                        .map(path -> path.replaceFirst("(?s).*[/\\\\]", ""))
                        .toList();
                List<String> layers = Set.copyOf(names).size() == names.size() ? names : shapefiles;
                String stem = shapefiles.get(layers.indexOf(Features.chosen(layer, layers, place)));
                return Shapefile.read(
                        ending -> unpack.apply(stem + ending),
                        unpack.apply(stem + ".shp").orElseThrow(),
                        place,
                        journal);
            }
            List<String> documents = entries.keySet().stream()
                    .filter(name -> name.matches("(?is).*\\.kml"))
                    .sorted(Comparator.comparing(name -> name.contains("/")))
                    .toList();
            if (documents.isEmpty()) {
                throw place.error(
                        entries.keySet().stream().anyMatch(name -> name.endsWith(".gdbtable"))
                                ? "holds an Esri file geodatabase, which is not read; export the layer to a GeoPackage"
                                : "is an archive with no shapefile or KML in it; unpack it, and name the map file itself");
            }
            return Kml.read(
                    requireSmall(documents, entries, place).stream()
                            .map(name -> unpack.apply(name).orElseThrow()),
                    layer,
                    place,
                    journal);
        } catch (InputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw place.error("is a damaged archive: " + Journal.reason(e));
        }
    }

    /** Windows writes the names in its old console code page. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException notUnicode) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private static byte[] bytes(ZipFile zip, ZipEntry entry, Place place) {
        if (entry.getSize() > Limits.TEXT_BYTES) {
            throw place.error(
                    "unpacks to more than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB; unpack it yourself");
        }
        Limits.requireMemory(2.0 * entry.getSize(), place, "unpacking it");
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes((int) Math.max(0, entry.getSize()));
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (in.read() >= 0 || sum.getValue() != entry.getCrc()) {
                throw new ZipException(Names.quote(entry.getName()) + " fails its checksum");
            }
            return bytes;
        } catch (IOException e) {
            throw place.error("is a damaged archive: " + Journal.reason(e));
        }
    }

    private static List<String> requireSmall(List<String> names, Map<String, ZipEntry> entries, Place place) {
        double size = names.stream()
                .mapToDouble(name ->
                        (double) Objects.requireNonNull(entries.get(name)).getSize())
                .sum();
        if (size > Limits.TEXT_BYTES) {
            throw place.error("unpacks to more than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB");
        }
        Limits.requireMemory(8 * size, place, "unpacking it");
        return names;
    }
}
