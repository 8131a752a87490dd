package org.jackpine.scenario.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jackpine.io.Names;
import org.jackpine.random.RandomStream;
import org.jackpine.random.Shuffle;
import org.jackpine.scenario.chance.Distribution;
import org.jackpine.scenario.chance.Marginal;
import org.jackpine.scenario.keys.Key;
import org.jackpine.scenario.keys.KeyReader;
import org.jackpine.scenario.keys.Section;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;
import org.jackpine.scenario.yaml.DrawTable;
import org.jackpine.scenario.yaml.ValueReader;
import org.jackpine.scenario.yaml.YamlNode;

/** The parameters that take a row of a file in each replicate. Each file's rows are dealt in a shuffled order of its own. */
public record Draws(List<DrawTable> tables, Map<String, Source> parameters) {
    /** A distribution stands for a file of so many of its quantiles. */
    private static final int RUNGS = 1000;

    private static final ValueKind<Distribution> DISTRIBUTION = new Section(
                    "An uncertain parameter", "chance.md#uncertain-parameters")
            .with(Distribution.KEYS)
            .reading(Distribution::read);

    public static final Key<Draws> KEY = Key.of(
                    "draws",
                    new ValueKind<>(
                            "a file or a list of files; or, for each name, a file or a distribution",
                            Shape.either(
                                    Shape.oneOrMore(Shape.Single.FILE),
                                    Shape.named(Shape.either(Shape.Single.FILE, DISTRIBUTION.shape()))),
                            Draws::read),
                    "Uncertain parameters",
                    "Parameters whose true values are not known, and that take a new value in each replicate. Each column of a file sets the parameter of its name. A file that is given a name has that name before each of its columns, as in `adults_survival`.")
            .told(
                    "The uncertain parameters are the columns of {}. Each replicate takes one row for all its years, and the rows are dealt in a shuffled order.")
            .toldAsMap(
                    "These parameters are uncertain. Each replicate draws its own value, and keeps it in all its years. A distribution is taken as 1,000 evenly spread quantiles.")
            .toldForEach(
                    "Each column of {} gives a parameter whose name begins with `{name}_`. A replicate takes one row.")
            .emptyByDefault();

    /** Where a parameter's values stand. */
    public record Source(int table, int column) {
        public boolean isIn(Draws draws, DrawTable file) {
            return draws.tables.get(table).place().equals(file.place());
        }
    }

    /** The row of each table that a replicate takes. Every row is used once before any is used again. */
    public int[] rows(long seed, int replicate) {
        int[] rows = new int[tables.size()];
        for (int table = 0; table < rows.length; table++) {
            int size = tables.get(table).rows().length;
            rows[table] = Shuffle.place(
                    replicate % size,
                    size,
                    RandomStream.key(RandomStream.key(RandomStream.key(seed, "draws"), table), replicate / size));
        }
        return rows;
    }

    public double value(Source source, int[] rows) {
        return tables.get(source.table).rows()[rows[source.table]][source.column];
    }

    public Map<String, Double> values(int[] rows) {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach((name, source) -> values.put(name, value(source, rows)));
        return values;
    }

    double mean(Source source) {
        return tables.get(source.table).means()[source.column];
    }

    /** Reads one file, a list of files, or a map: from a prefix for the columns to a file, or from a parameter to its distribution. */
    private static Draws read(YamlNode node, KeyReader top) {
        List<DrawTable> tables = new ArrayList<>();
        Map<String, Source> parameters = new LinkedHashMap<>();
        boolean prefixed = node.isMap();
        for (YamlNode file : prefixed ? node.entries().values() : node.oneOrMore()) {
            DrawTable table = file.isMap() && prefixed
                    ? ladder(file, top)
                    : top.reader().sources().draws(ValueReader.existingFile(file));
            for (int column = 0; column < table.names().size(); column++) {
                String written = file.isMap()
                        ? file.key()
                        : (prefixed ? file.key() + "_" : "") + table.names().get(column);
                String name = Names.match(
                                written, top.get(Parameters.KEY).entries().keySet())
                        .orElse(written);
                if (parameters.put(name, new Source(tables.size(), column)) != null) {
                    throw file.error("has the column " + Names.quote(name)
                            + " in two files; give each file a prefix, as in draws: {adult: a.csv, young: b.csv}");
                }
            }
            tables.add(table);
        }
        return new Draws(List.copyOf(tables), parameters);
    }

    private static DrawTable ladder(YamlNode node, KeyReader top) {
        Distribution distribution = DISTRIBUTION.read(node, top);
        return top.reader()
                .sources()
                .draws(
                        node.place(),
                        List.of(node.key(), distribution),
                        distribution.mean(),
                        () -> new Marginal(distribution).ladder(RUNGS));
    }

    public Draws without(Set<String> fixed) {
        Map<String, Source> left = new LinkedHashMap<>(parameters);
        left.keySet().removeAll(fixed);
        return new Draws(tables, left);
    }
}
