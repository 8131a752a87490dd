package org.jackpine.estimation.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.InputException;

/**
 * A predictor's columns, with R's treatment contrasts. Columns that no record touches are left out, and one that
 * earlier columns determine is set aside as aliased.
 */
public final class DesignMatrix {
    private static final double DEPENDENT = 1e-9;
    private static final int MOST_COLUMNS = 500;

    /** A product of parts; a factor among them stands for one of its levels, and a number has the level NaN. */
    public record Term(String name, List<Integer> parts, List<Double> levels) {
        double value(double[] partValues) {
            double product = 1;
            for (int i = 0; i < parts.size(); i++) {
                product *= levels.get(i).isNaN()
                        ? partValues[parts.get(i)]
                        : levels.get(i) == partValues[parts.get(i)] ? 1 : 0;
            }
            return product;
        }
    }

    private final Predictor predictor;
    private final List<TermPart> parts;
    private final List<double[]> free;
    private final List<Term> listed = new ArrayList<>();
    private final List<Term> kept = new ArrayList<>();
    /** Orthogonal columns with a mean square of 1, and the weights of the kept columns that make each. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> recipes = new ArrayList<>();
    private final int[][] columnsOfRow;
    private final double[][] valuesOfRow;

    DesignMatrix(Predictor predictor) {
        this.predictor = predictor;
        this.parts = List.copyOf(predictor.parts().values());
        this.free = predictor.rows().stream()
                .filter(row -> !row.isFixed())
                .map(row -> partValues(row.values()))
                .toList();
        if (predictor.formula().hasIntercept()) {
            add(new Term("intercept", List.of(), List.of()));
        }
        Set<Set<String>> present =
                predictor.formula().terms().stream().map(Set::copyOf).collect(Collectors.toCollection(HashSet::new));
        if (predictor.formula().hasIntercept()) {
            present.add(Set.of());
        }
        predictor.formula().terms().forEach(term -> expand(term, present));
        List<double[]> dense = predictor.rows().stream()
                .map(row -> row.isFixed() ? new double[0] : vector(row.values()))
                .toList();
        this.columnsOfRow = dense.stream()
                .map(row ->
                        IntStream.range(0, row.length).filter(i -> row[i] != 0).toArray())
                .toArray(int[][]::new);
        this.valuesOfRow = dense.stream()
                .map(row -> Arrays.stream(row).filter(value -> value != 0).toArray())
                .toArray(double[][]::new);
    }

    /** A factor loses its first level where the term without it is in the model. Cells of factors lose their first likewise. */
    private void expand(List<String> term, Set<Set<String>> present) {
        List<String> names = List.copyOf(predictor.parts().keySet());
        List<Term> columns = List.of(new Term("", List.of(), List.of()));
        boolean spansIntercept = true;
        for (String text : term) {
            int index = names.indexOf(text);
            TermPart part = parts.get(index);
            boolean contrasts = present.contains(
                    term.stream().filter(other -> !other.equals(text)).collect(Collectors.toSet()));
            List<Double> levels = !part.isFactor()
                    ? List.of(Double.NaN)
                    : free.stream()
                            .map(values -> values[index])
                            .distinct()
                            .sorted()
                            .skip(contrasts ? 1 : 0)
                            .toList();
            if (levels.isEmpty() && term.size() == 1 && !free.isEmpty()) {
                listed.add(new Term(part.text(), List.of(), List.of()));
            }
            spansIntercept &= part.isFactor() && !contrasts;
            if ((long) levels.size() * columns.size() > 20L * MOST_COLUMNS) {
                throw tooMany();
            }
            List<Term> shorter = columns;
            columns = levels.stream()
                    .flatMap(level -> shorter.stream()
                            .map(start -> new Term(
                                    (start.name.isEmpty() ? "" : start.name + ":")
                                            + part.text()
                                            + (level.isNaN()
                                                    ? ""
                                                    : "[" + part.label().apply(level) + "]"),
                                    Stream.concat(start.parts.stream(), Stream.of(index))
                                            .toList(),
                                    Stream.concat(start.levels.stream(), Stream.of(level))
                                            .toList())))
                    .toList();
        }
        boolean single = columns.size() == 1;
        columns.stream()
                .filter(column -> single || free.stream().anyMatch(values -> column.value(values) != 0))
                .skip(spansIntercept && !present.add(Set.of()) ? 1 : 0)
                .forEach(this::add);
    }

    private void add(Term term) {
        if (free.isEmpty()) {
            return;
        }
        if (listed.size() >= MOST_COLUMNS) {
            throw tooMany();
        }
        listed.add(term);
        double[] column = free.stream().mapToDouble(term::value).toArray();
        double size = Math.sqrt(Vectors.dot(column, column));
        double[] recipe = new double[MOST_COLUMNS];
        recipe[kept.size()] = 1;
        for (int i = 0; i < 2 * basis.size(); i++) {
            double overlap = Vectors.dot(column, basis.get(i % basis.size())) / column.length;
            Vectors.addTo(column, -overlap, basis.get(i % basis.size()));
            Vectors.addTo(recipe, -overlap, recipes.get(i % basis.size()));
        }
        double left = Math.sqrt(Vectors.dot(column, column));
        if (left > DEPENDENT * size) {
            kept.add(term);
            basis.add(Vectors.scaled(column, Math.sqrt(column.length) / left));
            recipes.add(Vectors.scaled(recipe, Math.sqrt(column.length) / left));
        }
    }

    private InputException tooMany() {
        return new InputException("the formula of " + predictor.parameter() + " has more than the limit of "
                + MOST_COLUMNS + " coefficients; a column of numbers with words in it counts as categories");
    }

    public Predictor predictor() {
        return predictor;
    }

    /** Every column, with the aliased ones. */
    public List<Term> listed() {
        return listed;
    }

    public List<Term> kept() {
        return kept;
    }

    /** The weights of the kept columns that make an orthogonal one. */
    double[] recipe(int column) {
        return recipes.get(column);
    }

    /** How much of an orthogonal column it takes to raise every row's predictor by 1, as nearly as the columns can. */
    double lift(int column) {
        return Arrays.stream(basis.get(column)).average().orElseThrow();
    }

    double[] partValues(double[] variables) {
        return parts.stream()
                .mapToDouble(part -> part.value().applyAsDouble(variables))
                .toArray();
    }

    double[] vector(double[] variables) {
        double[] partValues = partValues(variables);
        return kept.stream().mapToDouble(term -> term.value(partValues)).toArray();
    }

    /** Each row's linear predictor, from coefficients that start at an offset. */
    double[] predict(double[] beta, int offset) {
        double[] eta = new double[columnsOfRow.length];
        for (int row = 0; row < eta.length; row++) {
            if (columnsOfRow[row].length == 0 && predictor.rows().get(row).isFixed()) {
                eta[row] = predictor.link().of(predictor.rows().get(row).fixed());
            }
            for (int i = 0; i < columnsOfRow[row].length; i++) {
                eta[row] += valuesOfRow[row][i] * beta[offset + columnsOfRow[row][i]];
            }
        }
        return eta;
    }

    /** Adds the rows' slopes to the coefficients'. */
    void pullBack(double[] slopes, double[] gradient, int offset) {
        for (int row = 0; row < slopes.length; row++) {
            for (int i = 0; i < columnsOfRow[row].length; i++) {
                gradient[offset + columnsOfRow[row][i]] += valuesOfRow[row][i] * slopes[row];
            }
        }
    }
}
