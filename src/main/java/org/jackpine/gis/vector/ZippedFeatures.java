package org.jackpine.gis.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
import org.jackpine.io.TextFile;

/** Reads a KMZ, or an archive of shapefiles, GeoPackages or GeoJSON. Entries are read into memory by name, so none is ever written anywhere. */
final class ZippedFeatures {
    /** In the order in which they are preferred. */
    private static final List<String> KINDS = List.of(".shp", ".kml", ".gpkg", ".geojson");

    private ZippedFeatures() {}

    static StoredLayer read(Path file, Optional<String> layer, Journal journal) {
        Place place = Place.of(file);
        try (ZipFile zip = open(file)) {
            Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            zip.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(__MACOSX/|\\._).*"))
                    .forEach(entry -> entries.putIfAbsent(entry.getName(), entry));
            Function<String, Optional<byte[]>> unpack =
                    name -> Optional.ofNullable(entries.get(name)).map(entry -> bytes(zip, entry, place));
            List<String> kinds = KINDS.stream()
                    .filter(ending -> !named(entries, ending).isEmpty())
                    .toList();
            if (kinds.isEmpty()) {
                throw place.error(
                        !named(entries, ".gdbtable").isEmpty()
                                ? "holds an Esri file geodatabase, which is not read; export the layer to a GeoPackage"
                                : "is an archive with no shapefile, GeoPackage, KML or GeoJSON in it; unpack it, and name the map file itself");
            }
            String kind = kinds.get(0);
            if (kinds.size() > 1) {
                journal.warn(place.say("holds files of several kinds (" + Names.list(kinds) + "), and only " + kind
                        + " was looked at; unpack it to use another"));
            }
            List<String> paths = named(entries, kind);
            if (kind.equals(".kml")) {
                return Kml.read(
                        requireSmall(paths, entries, place).stream()
                                .sorted(Comparator.comparing(name -> name.contains("/")))
                                .map(name -> unpack.apply(name).orElseThrow()),
                        layer,
                        place,
                        journal);
            }
            // A lone GeoPackage has layers of its own to choose from.
            boolean lone = kind.equals(".gpkg") && paths.size() == 1;
            String stem = chosenStem(lone ? Optional.empty() : layer, paths, kind, place);
            if (unpack.apply(stem + ".gpkg-wal").filter(log -> log.length > 0).isPresent()) {
                throw place.error(
                        "was packed while a GIS had its GeoPackage open, so the latest edits are in a log beside that; unpack it first");
            }
            byte[] bytes = unpack.apply(stem + kind).orElseThrow();
            return switch (kind) {
                case ".shp" -> Shapefile.read(ending -> unpack.apply(stem + ending), bytes, place, journal);
                case ".gpkg" -> GeoPackage.read(bytes, layer.filter(name -> lone), place);
                default -> GeoJson.read(TextFile.decode(bytes), place);
            };
        } catch (InputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw place.error("is a damaged archive: " + Journal.reason(e));
        }
    }

    private static List<String> named(Map<String, ZipEntry> entries, String ending) {
        return entries.keySet().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending))
                .toList();
    }

    /** Each file is a layer, which goes by its name, and by its folder too if names repeat. */
    private static String chosenStem(Optional<String> layer, List<String> paths, String ending, Place place) {
        List<String> stems = paths.stream()
                .map(path -> path.substring(0, path.length() - ending.length()))
                .toList();
        List<String> names = stems.stream()
                .map(path -> path.replaceFirst("(?s).*[/\\\\]", ""))
                .toList();
        List<String> layers = Set.copyOf(names).size() == names.size() ? names : stems;
        return stems.get(layers.indexOf(Features.chosen(layer, layers, place)));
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
