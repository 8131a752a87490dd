package org.jackpine.importing.ramas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.output.FileSet;
import org.jackpine.io.output.OutputTable;
import org.jackpine.io.table.Column;

/** The scenario file and tables as they are being written. A value that differs by patch or by step becomes a column or a lookup. */
final class ScenarioDraft {
    private final Metapop model;
    private final Path source;
    private final Journal journal;
    private final List<String> ids;
    private final List<String> stages;
    private final Map<String, StringBuilder> sections = new LinkedHashMap<>();
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final List<OutputTable> tables = new ArrayList<>();
    private final Map<String, double[][]> sideFiles = new HashMap<>();

    ScenarioDraft(Metapop model, Path source, Journal journal) {
        this.model = model;
        this.source = source;
        this.journal = journal;
        this.ids = unique(
                model.populations().stream()
                        .map(population -> population
                                .text(PopulationLine.NAME)
                                .replaceAll("[\\p{Cc}\\h\\u200b]+", " ")
                                .strip())
                        .map(name ->
                                name.matches("\\p{L}.*") && !Column.isMissing(name) ? name : ("Pop " + name).strip())
                        .toList(),
                " ");
        this.stages = unique(
                model.stages().stream()
                        .map(stage -> Names.identifier(stage.name()))
                        .map(name -> name.matches("\\p{L}.*") && !name.equals("null")
                                ? name
                                : Names.identifier("stage " + name))
                        .toList(),
                "_");
        Stream.of(
                        "head",
                        "stages",
                        "landscape",
                        "lookups",
                        "drivers",
                        "catastrophes",
                        "capacity",
                        "fecundity",
                        "survival",
                        "variation",
                        "density",
                        "sexes",
                        "dispersal",
                        "management",
                        "initial",
                        "risk")
                .forEach(name -> sections.put(name, new StringBuilder()));
    }

    private static List<String> unique(List<String> names, String joint) {
        boolean distinct = names.stream().map(Names::key).distinct().count() == names.size();
        return IntStream.range(0, names.size())
                .mapToObj(i -> distinct ? names.get(i) : names.get(i) + joint + (i + 1))
                .toList();
    }

    Metapop model() {
        return model;
    }

    Header header() {
        return model.header();
    }

    List<String> ids() {
        return ids;
    }

    List<String> stages() {
        return stages;
    }

    /** Adds a line to a section. An indented line brings the section's key with it. */
    void write(String section, String line) {
        StringBuilder text = Objects.requireNonNull(sections.get(section));
        if (line.startsWith(" ") && text.toString().lines().noneMatch(old -> old.equals(section + ":"))) {
            text.append(section).append(":\n");
        }
        text.append(line).append('\n');
    }

    /** Tells the user, now and in the file, of a guess or a quirk. */
    void warn(String section, Place place, String remark) {
        if (!journal.warnings().contains(place.say(remark))) {
            Objects.requireNonNull(sections.get(section))
                    .insert(0, "# Warning: " + remark.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cn}]", " ") + ".\n");
        }
        journal.warn(place.say(remark));
    }

    void add(OutputTable table) {
        tables.add(table);
    }

    /** A number if every patch has the same, and otherwise a column of the patch table. */
    String byPatch(String name, IntToDoubleFunction value) {
        double[] values = IntStream.range(0, ids.size()).mapToDouble(value).toArray();
        if (Arrays.stream(values).allMatch(other -> other == values[0])) {
            return number(values[0]);
        }
        columns.put(name, values);
        return name;
    }

    String field(String name, int field) {
        return byPatch(name, patch -> model.populations().get(patch).number(field));
    }

    /** A field that may name a side file, whose lines the index picks. */
    String series(String name, int field, String index) {
        return byStep(name, patch -> values(model.populations().get(patch), field), index);
    }

    double[] values(PopulationLine population, int field) {
        return population.namesFile(field)
                ? firstColumn(population.text(field), population.place())
                : new double[] {population.number(field)};
    }

    double[] firstColumn(String file, Place place) {
        return Arrays.stream(sideFile(file, place)).mapToDouble(row -> row[0]).toArray();
    }

    /** Values from step 1 on, of which the last holds. Only the steps at which a value changes are written. */
    String byStep(String name, IntFunction<double[]> ofPatch, String index) {
        List<double[]> all = IntStream.range(0, ids.size()).mapToObj(ofPatch).toList();
        if (all.stream().allMatch(values -> Arrays.stream(values).allMatch(value -> value == values[0]))) {
            return byPatch(name, patch -> all.get(patch)[0]);
        }
        boolean shared = all.stream().allMatch(values -> Arrays.equals(values, all.get(0)));
        add(OutputTable.of(
                name,
                (shared ? "" : "patch, ") + "step, value",
                rows -> IntStream.range(0, shared ? 1 : all.size()).forEach(patch -> {
                    double[] values = all.get(patch);
                    IntStream.range(0, values.length)
                            .filter(i -> i == 0 || values[i] != values[i - 1])
                            .forEach(i -> rows.add(Stream.of(ids.get(patch), i + 1, values[i])
                                    .skip(shared ? 1 : 0)
                                    .toArray()));
                })));
        write("lookups", "  " + name + ": " + name + ".csv");
        return name + "(" + index + ")";
    }

    /** Side files lie beside the model, and are found whatever their case or the folder that RAMAS noted. */
    double[][] sideFile(String written, Place place) {
        String name = written.replaceFirst(".*[/\\\\]", "");
        return sideFiles.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> {
            Path folder = source.resolveSibling(".");
            String[] present = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
            String found = Arrays.stream(present)
                    .filter(name::equalsIgnoreCase)
                    .min(Comparator.comparing((String other) -> !other.equals(name))
                            .thenComparing(other -> other))
                    .orElseThrow(() -> place.error(Names.quote(written)
                            + " is neither a number nor a file beside the model; put the side file there"));
            LineCursor lines = new LineCursor(source.resolveSibling(found), journal);
            List<double[]> rows = new ArrayList<>();
            int blanks = 0;
            while (lines.hasMore()) {
                if (lines.peek().isEmpty()) {
                    lines.text("");
                    blanks++;
                    continue;
                }
                if (lines.peek().matches("\\d+,\\d+")) {
                    throw lines.place()
                            .at(rows.size() + blanks + 1)
                            .error("has " + Names.quote(lines.peek()) + "; write decimals with a point");
                }
                rows.add(lines.row("a value", 1));
                if (blanks > 0) {
                    throw lines.place()
                            .error("follows an empty line, which would shift the steps; fill it in or remove it");
                }
            }
            if (rows.isEmpty()) {
                throw lines.place().error("is empty");
            }
            return rows.toArray(double[][]::new);
        });
    }

    static String number(double value) {
        return Double.isFinite(value)
                ? Numbers.full(new BigDecimal(value).round(new MathContext(14)).doubleValue())
                : "1e300";
    }

    /** A product, without the factors that are 1. */
    static String times(String... factors) {
        List<String> kept =
                Arrays.stream(factors).filter(factor -> !factor.equals("1")).toList();
        return kept.contains("0") ? "0" : kept.isEmpty() ? "1" : String.join(" * ", kept);
    }

    /** Text in YAML's single quotes, where nothing but the quote itself has a meaning. */
    static String quoted(String text) {
        return "'"
                + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cn}]", " ")
                        .replaceAll("[\u201c\u201d\u201e]", "\"")
                        .replaceAll("['\u2018\u2019]", "''")
                + "'";
    }

    /** Writes the entries of a matrix that differ from a default, one to a line. Gives whether there are any. */
    boolean matrix(
            String section, String heading, String indent, String usual, BiFunction<Integer, Integer, String> entry) {
        List<String> lines = IntStream.range(0, stages.size() * stages.size())
                .mapToObj(i -> {
                    String value = entry.apply(i % stages.size(), i / stages.size());
                    return value.equals(usual)
                            ? ""
                            : indent + stages.get(i / stages.size()) + " -> " + stages.get(i % stages.size()) + ": "
                                    + value;
                })
                .filter(line -> !line.isEmpty())
                .toList();
        if (!lines.isEmpty()) {
            Stream.concat(heading.lines(), lines.stream()).forEach(line -> write(section, line));
        }
        return !lines.isEmpty();
    }

    /** A list of the stages that pass a test. */
    String stageList(IntPredicate wanted) {
        return IntStream.range(0, stages.size())
                .filter(wanted)
                .mapToObj(stages::get)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** A map of the stages whose value is not a default. */
    String stageMap(String usual, IntFunction<String> value) {
        return IntStream.range(0, stages.size())
                .filter(stage -> !value.apply(stage).equals(usual))
                .mapToObj(stage -> stages.get(stage) + ": "
                        + (value.apply(stage).contains(",") ? quoted(value.apply(stage)) : value.apply(stage)))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** RAMAS's coordinates have no unit, and are taken as km; distances are converted alike, so nothing depends on it. */
    FileSet files() {
        FileSet files = new FileSet()
                .table(new OutputTable(
                        "patches",
                        Stream.concat(Stream.of("id", "x", "y", "capacity"), columns.keySet().stream())
                                .toList(),
                        rows -> IntStream.range(0, ids.size()).forEach(patch -> {
                            PopulationLine population = model.populations().get(patch);
                            rows.add(Stream.concat(
                                            Stream.of(
                                                    ids.get(patch),
                                                    Numbers.parse(number(1000 * population.number(PopulationLine.X))),
                                                    Numbers.parse(number(1000 * population.number(PopulationLine.Y))),
                                                    population.number(PopulationLine.CAPACITY)),
                                            columns.values().stream().map(values -> values[patch]))
                                    .toArray());
                        })));
        tables.forEach(files::table);
        return files.text(
                "scenario.yaml",
                sections.values().stream().filter(text -> !text.isEmpty()).collect(Collectors.joining("\n")));
    }
}
