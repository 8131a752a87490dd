package org.jackpine.gis.netcdf;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Place;

/** The variables of a file, and how they refer to one another across its groups (section 2.7 of the CF conventions). */
final class Variables {
    private final Map<String, NetCdfVariable> byPath = new LinkedHashMap<>();

    Variables(List<NetCdfVariable> all) {
        all.forEach(it -> byPath.put(it.path(), it));
    }

    /** The grid that is meant. It need not be named if the file has only one, nor its groups if its own name is enough. */
    NetCdfVariable choose(Optional<String> wanted, Place place, Journal journal) {
        Set<String> serving = byPath.values().stream()
                .flatMap(it -> Stream.of("bounds", "climatology", "coordinates").flatMap(key -> namedBy(it, key)))
                .map(NetCdfVariable::path)
                .collect(Collectors.toSet());
        List<NetCdfVariable> grids = byPath.values().stream()
                .filter(it -> it.shape().length >= 2
                        && it.type().isPresent()
                        && !serving.contains(it.path())
                        && !it.name().matches(".*_(bnds|bounds)"))
                .toList();
        List<String> paths = grids.stream().map(NetCdfVariable::path).toList();
        List<NetCdfVariable> meant = wanted.map(name -> Names.match(name.replaceFirst("^/", ""), paths)
                        .map(path -> List.of(grids.get(paths.indexOf(path))))
                        .orElseGet(() -> grids.stream()
                                .filter(it -> Names.key(it.name()).equals(Names.key(name)))
                                .toList()))
                .orElseGet(() -> {
                    List<NetCdfVariable> atTop = grids.stream()
                            .filter(it -> it.path().equals(it.name()))
                            .toList();
                    return atTop.size() == 1 ? atTop : grids;
                });
        if (meant.size() != 1) {
            throw place.error(
                    meant.size() > 1
                            ? "has several variables ("
                                    + Names.list(meant.stream()
                                            .map(NetCdfVariable::path)
                                            .toList()) + "); name one with \"variable\""
                                    + (paths.contains("Band2")
                                            ? ". GDAL writes each step of a series as such a variable, without its date; for a series, use the file that this was made from"
                                            : "")
                            : wanted.map(name ->
                                            "has no gridded variable " + Names.quote(name) + Names.suggest(name, paths))
                                    .orElse("holds no grid of numbers"));
        }
        if (wanted.isEmpty() && grids.size() > 1) {
            journal.warn(place.say(Names.quote(meant.get(0).path()) + " was read, and its groups hold other grids ("
                    + Names.list(paths) + "); name one with \"variable\""));
        }
        return meant.get(0);
    }

    Optional<NetCdfVariable> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The variables that an attribute lists. */
    Stream<NetCdfVariable> namedBy(NetCdfVariable owner, String key) {
        return Arrays.stream(owner.text(key).split("[\\s,]+", -1)).flatMap(name -> seenFrom(owner, name).stream());
    }

    /** A bare name is sought in the variable's own group, and then in each that holds it. */
    Optional<NetCdfVariable> seenFrom(NetCdfVariable owner, String name) {
        String path = name.replaceFirst("^(\\.*/)+", "");
        for (int cut = name.startsWith("/") ? -1 : owner.path().lastIndexOf('/');
                cut >= 0;
                cut = owner.path().lastIndexOf('/', cut - 1)) {
            Optional<NetCdfVariable> found = at(owner.path().substring(0, cut + 1) + path);
            if (found.isPresent()) {
                return found;
            }
        }
        return at(path);
    }

    /** The numbers along one of a variable's dimensions, if the file gives them. */
    Optional<NetCdfVariable> coordinate(NetCdfVariable owner, int axis) {
        String dimension = owner.dimensions().get(axis);
        return Stream.of(seenFrom(owner, dimension.replaceFirst(".*/", "")), at(dimension))
                .flatMap(Optional::stream)
                .filter(it -> it.type().isPresent() && it.dimensions().equals(List.of(dimension)))
                .findFirst();
    }

    /** Other numbers that lie along some of a variable's dimensions, starting with those that it names as coordinates. */
    Stream<NetCdfVariable> alongside(NetCdfVariable owner) {
        return Stream.concat(namedBy(owner, "coordinates"), byPath.values().stream())
                .filter(it -> !it.path().equals(owner.path())
                        && it.type().isPresent()
                        && it.shape().length > 0
                        && owner.dimensions().containsAll(it.dimensions()));
    }
}
