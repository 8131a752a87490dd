package org.jackpine.scenario.yaml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.formula.Formula;
import org.jackpine.io.Journal;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;
import org.jackpine.io.Place;
import org.jackpine.io.SheetPath;
import org.jackpine.io.table.SquareTable;
import org.jackpine.io.table.Table;

/** Reads the values of one scenario: formulas, numbers that are formulas of the parameters, lengths, paths and names. */
public final class ValueReader {
    private static final Pattern LENGTH =
            Pattern.compile("(?i)(.*[\\s\\d).])(cells?|km|m|met(?:re|er)s?|kilomet(?:re|er)s?|mi|miles?)");
    private static final Set<String> RESERVED =
            Set.of("year", "hectares", "capacity", "share", "abundance", "total_abundance", "dispersing", "random");
    private static final double METRES_PER_MILE = 1609.344;

    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Place> declared = new LinkedHashMap<>();
    private final Set<String> mentioned = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> inNumbers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private final Set<String> spellings = new HashSet<>();
    private final TableCache sources;

    private final Map<String, List<String>> picks;

    /** For a group of options, the picks are the patches or features that an experiment takes in place of the file's own. */
    public ValueReader(TableCache sources, Map<String, List<String>> picks) {
        this.sources = sources;
        this.picks = picks;
    }

    public Optional<List<String>> picked(String group) {
        return Optional.ofNullable(picks.get(group));
    }

    public TableCache sources() {
        return sources;
    }

    public SquareTable square(YamlNode node) {
        return sources.square(existingFile(node));
    }

    public Table table(YamlNode node) {
        return sources.table(existingFile(node));
    }

    /** The parameters' values so far. */
    public Map<String, Double> values() {
        return values;
    }

    /** The variables and functions that any formula has mentioned. */
    public Set<String> mentioned() {
        return mentioned;
    }

    /** Whether some formula means this name. One in another letter case does, unless that spelling is declared too. */
    public boolean isMeant(String name) {
        return mentioned.contains(name)
                && spellings.stream()
                        .anyMatch(written -> written.equals(name)
                                || (written.equalsIgnoreCase(name) && !declared.containsKey(written)));
    }

    /** The parameters that went into numbers, which are fixed once they are read. */
    public Set<String> inNumbers() {
        return inNumbers;
    }

    public Map<String, Place> declared() {
        return declared;
    }

    /** Claims a name for a parameter, layer, driver or formula. */
    public String declare(String name, Place place) {
        faultOfName(name).ifPresent(cause -> {
            throw place.error(cause);
        });
        Place earlier = declared.putIfAbsent(name, place);
        if (earlier != null) {
            throw place.error(Names.quote(name) + " is already defined at " + earlier + "; choose another name");
        }
        return name;
    }

    /** Why formulas cannot have a variable of some name; empty if they can. */
    public static Optional<String> faultOfName(String name) {
        return Formula.isName(name)
                ? Optional.of(Names.quote(name) + " is a built-in variable; choose another name")
                        .filter(any -> RESERVED.contains(name))
                : Optional.of(Names.quote(name)
                        + " cannot be used in a formula; a name has letters, digits and _, and starts with a letter");
    }

    /** Claims a name for a function. */
    public String declareFunction(String name, Place place) {
        if (Formula.isBuiltIn(name)) {
            throw place.error(Names.quote(name) + " is a built-in function; choose another name");
        }
        return declare(name, place);
    }

    public Formula formula(YamlNode node) {
        return formula(node.text(), node.place());
    }

    private Formula formula(String text, Place place) {
        Formula formula = Formula.parse(text, place);
        mentioned.addAll(formula.names());
        mentioned.addAll(formula.functions());
        spellings.addAll(formula.names());
        return formula;
    }

    /** Named formulas, in order. */
    public Map<String, Formula> definitions(Map<String, YamlNode> entries) {
        Map<String, Formula> formulas = new LinkedHashMap<>();
        entries.forEach((name, node) -> formulas.put(declare(name, node.place()), formula(node)));
        return Collections.unmodifiableMap(formulas);
    }

    public double number(YamlNode node) {
        return number(node.text(), node);
    }

    private double number(String text, YamlNode node) {
        Formula formula = formula(text, node.place());
        inNumbers.addAll(formula.names());
        double value = formula.evaluate(values);
        if (!Double.isFinite(value)) {
            throw node.error("is " + Numbers.brief(value) + "; it must be a number");
        }
        return value;
    }

    public double number(YamlNode node, double least, double most) {
        double value = number(node);
        if (value < least || value > most) {
            throw node.error("is " + Numbers.brief(value, 6) + "; it must be "
                    + (Double.isInfinite(most)
                            ? "at least " + Numbers.full(least)
                            : "from " + Numbers.full(least) + " to " + Numbers.full(most)));
        }
        return value;
    }

    public double positive(YamlNode node) {
        return requirePositive(number(node), node);
    }

    /** A whole number. A formula of the parameters is rounded, so that a sweep can vary it. */
    public int integer(YamlNode node, int least, int most) {
        double value = number(node);
        boolean fraction = value != Math.rint(value) && !Double.isNaN(Numbers.parse(node.text()));
        if (fraction || Math.rint(value) < least || Math.rint(value) > most) {
            throw node.error("is " + Numbers.brief(value, 9) + "; it must be a whole number from " + least
                    + " to the limit of " + most);
        }
        return (int) Math.rint(value);
    }

    public int year(YamlNode node) {
        return integer(node, -100_000, 100_000);
    }

    public Length length(YamlNode node) {
        Matcher matcher = LENGTH.matcher(node.text());
        if (!matcher.matches()) {
            throw node.error("is " + Names.quote(node.text()) + "; it needs a unit, as in 500 m or 8.5 km"
                    + (node.key().equals("neighbourhood") ? " or 15 cells" : ""));
        }
        String unit = matcher.group(2).toLowerCase(Locale.ROOT);
        double scale = unit.startsWith("k") ? 1000 : unit.startsWith("mi") ? METRES_PER_MILE : 1;
        double value = number(matcher.group(1), node) * scale;
        if (value < 0) {
            throw node.error("cannot be negative");
        }
        return new Length(value, unit.startsWith("c"));
    }

    public double metres(YamlNode node) {
        Length length = length(node);
        if (length.inCells()) {
            throw node.error("needs a length in m or km");
        }
        return requirePositive(length.value(), node);
    }

    /** The side of a square, which may be given as its area in hectares. */
    public Length side(YamlNode node) {
        Matcher area = Pattern.compile("(?i)(.*[\\s\\d).])(ha|hectares?)").matcher(node.text());
        Length side = area.matches()
                ? new Length(100 * Math.sqrt(requirePositive(number(area.group(1), node), node)), false)
                : length(node);
        requirePositive(side.value(), node);
        return side;
    }

    /** A path from the folder of the file that gives it, with either kind of slash. */
    public static Path path(YamlNode node) {
        try {
            return Path.of(node.place().file()).resolveSibling(node.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw node.error("is not a valid path: " + e.getReason());
        }
    }

    public static Path existingFile(YamlNode node) {
        Path path = path(node);
        if (Files.isDirectory(path)) {
            throw node.error("names " + path
                    + (path.toString().matches("(?is).*\\.gdb")
                            ? ", an Esri file geodatabase, which is not read; export the layer to a GeoPackage or a GeoTIFF"
                            : ", which is a folder; name a file"));
        }
        if (!Files.isRegularFile(SheetPath.of(path).file())) {
            throw node.error("names " + path + ", and there is " + Journal.noSuchFile(path)
                    + (node.text().matches("(?s)([A-Za-z]:|[/\\\\]).*")
                            ? ""
                            : "; paths start from the scenario file's folder"));
        }
        return path;
    }

    private static double requirePositive(double value, YamlNode node) {
        if (value <= 0) {
            throw node.error("is " + Numbers.brief(value) + "; it must be above 0");
        }
        return value;
    }
}
