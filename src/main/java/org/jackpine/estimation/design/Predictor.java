package org.jackpine.estimation.design;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.inference.Link;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.table.Table;

/**
 * One parameter's formula on the data. A method asks it for a row for each use of the parameter, and uses that the
 * formula cannot tell apart share one, so a likelihood costs no more than its distinct rows.
 */
public final class Predictor {
    /**
     * A distinct row.
     *
     * @param fixed its natural value if it is fixed, and NaN if it is estimated
     */
    public record Row(ParameterUse first, double[] values, double fixed) {
        public boolean isFixed() {
            return !Double.isNaN(fixed);
        }
    }

    private static final int MOST_LEVELS = 300;

    private final String parameter;
    private final Link link;
    private final Table table;
    private final ModelFormula formula;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, TermPart> parts = new LinkedHashMap<>();
    private final List<FixedParameter> fixes;
    private final List<Predicate<ParameterUse>> fixed;
    private final Map<Object, Integer> indices = new HashMap<>();
    private final Map<String, Integer> randomVariables = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    /** For each row of the data, its number of uses and then the sums of the variables over them. */
    private final Map<Integer, double[]> sums = new LinkedHashMap<>();

    /** The extra variables tell rows apart and label rates, whether or not the formula has them. */
    public Predictor(
            String parameter,
            Link link,
            ModelText model,
            FieldTable records,
            KnownVariables vocabulary,
            Variable... extra) {
        this.parameter = parameter;
        this.link = link;
        this.table = records.table();
        this.formula = new ModelFormula(model.formulas().getOrDefault(parameter, "1"));
        Map<String, Variable> found = new HashMap<>();
        Function<String, Variable> finder =
                name -> found.computeIfAbsent(name, key -> vocabulary.get(name, model.name()));
        for (Variable variable : extra) {
            parts.put(variable.name(), TermPart.of(variable.name(), variables, name -> variable));
        }
        for (List<String> term : formula.terms()) {
            term.forEach(text -> parts.computeIfAbsent(text, key -> TermPart.of(text, variables, finder)));
        }
        formula.random().forEach(name -> randomVariables.put(name, distinguish(finder.apply(name))));
        this.fixes = model.fixes().stream()
                .filter(fix -> fix.parameter().equals(parameter))
                .toList();
        this.fixed = fixes.stream()
                .map(fix -> {
                    if (link == Link.LOGIT && fix.value() > 1) {
                        throw new InputException(Names.quote(fix.text()) + " fixes a probability above 1");
                    }
                    return fix.conditions().stream()
                            .map(condition -> condition.on(finder.apply(condition.variable())))
                            .reduce(use -> true, Predicate::and);
                })
                .toList();
    }

    /** Makes a variable tell the rows apart without being a term, and gives its position. Call it before asking for any row. */
    public int distinguish(Variable variable) {
        if (!uses(variable.name())) {
            variables.add(variable);
        }
        return variables.stream().map(Variable::name).toList().indexOf(variable.name());
    }

    /** For each variable with a random effect, the level of each row from 0; −1 for a fixed row. */
    public Map<String, int[]> randomLevels() {
        Map<String, int[]> levels = new LinkedHashMap<>();
        randomVariables.forEach((name, position) -> {
            double[] distinct = rows.stream()
                    .filter(row -> !row.isFixed())
                    .mapToDouble(row -> row.values[position])
                    .distinct()
                    .sorted()
                    .toArray();
            if (distinct.length < 3 || distinct.length > MOST_LEVELS) {
                throw table.place()
                        .error("random(" + name + ") has " + Names.count(distinct.length, "level")
                                + "; it needs from 3 to " + MOST_LEVELS);
            }
            levels.put(
                    name,
                    rows.stream()
                            .mapToInt(row -> row.isFixed() ? -1 : Arrays.binarySearch(distinct, row.values[position]))
                            .toArray());
        });
        return levels;
    }

    public String parameter() {
        return parameter;
    }

    public Link link() {
        return link;
    }

    public ModelFormula formula() {
        return formula;
    }

    Map<String, TermPart> parts() {
        return parts;
    }

    public List<Variable> variables() {
        return variables;
    }

    public List<FixedParameter> fixes() {
        return fixes;
    }

    public List<Row> rows() {
        return rows;
    }

    public boolean uses(String variable) {
        return variables.stream().anyMatch(known -> known.name().equals(variable));
    }

    /** The value that a use is fixed at, by the first fix that covers it; NaN if none does. */
    public double fixedValue(ParameterUse use) {
        for (int i = 0; i < fixed.size(); i++) {
            if (fixed.get(i).test(use)) {
                return fixes.get(i).value();
            }
        }
        return Double.NaN;
    }

    double[] values(ParameterUse use) {
        return variables.stream()
                .mapToDouble(variable -> variable.value().applyAsDouble(use) + 0.0)
                .toArray();
    }

    public int row(ParameterUse use) {
        double value = fixedValue(use);
        double[] values = Double.isNaN(value) ? values(use) : new double[0];
        if (Double.isNaN(value)) {
            double[] sum = sums.computeIfAbsent(use.row(), key -> new double[1 + values.length]);
            sum[0]++;
            for (int i = 0; i < values.length; i++) {
                sum[1 + i] += values[i];
            }
        }
        return indices.computeIfAbsent(List.of(value, DoubleBuffer.wrap(values)), key -> {
            for (TermPart part : Double.isNaN(value) ? parts.values() : List.<TermPart>of()) {
                if (!Double.isFinite(part.value().applyAsDouble(values))) {
                    throw table.place(use.row())
                            .error(part.text() + " is undefined for this record; a log needs a value above 0");
                }
            }
            rows.add(new Row(use, values, value));
            return rows.size() - 1;
        });
    }

    /** A variable's mean over the records, each weighted by the animals that it stands for. */
    double mean(int variable, int[] counts) {
        double total = 0;
        double weight = 0;
        for (Map.Entry<Integer, double[]> record : sums.entrySet()) {
            total += Math.abs(counts[record.getKey()]) * record.getValue()[1 + variable] / record.getValue()[0];
            weight += Math.abs(counts[record.getKey()]);
        }
        return total / weight;
    }
}
