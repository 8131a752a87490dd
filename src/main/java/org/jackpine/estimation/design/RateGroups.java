package org.jackpine.estimation.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.estimation.inference.Vectors;
import org.jackpine.io.Names;

/**
 * The groups for which a parameter's rate is given: each combination of its factors and 0-or-1 covariates that the
 * data have, with continuous covariates at their means or at values that the user asks for.
 */
public final class RateGroups {
    /** One group: a case that belongs to it, and the covariates' values that replace the case's own. */
    public record Member(ParameterUse use, Map<Integer, Double> held) {}

    private final DesignMatrix design;
    private final Predictor predictor;
    private final int offset;
    private final int size;
    private final Map<String, double[]> at;
    private final List<TermPart> discrete;
    private final List<Member> members = new ArrayList<>();

    public RateGroups(ModelOnData problem, DesignMatrix design, int[] counts, Map<String, double[]> at) {
        this.design = design;
        this.predictor = design.predictor();
        this.offset = problem.offset(design);
        this.size = problem.size();
        this.at = at;
        List<Predictor.Row> free =
                predictor.rows().stream().filter(row -> !row.isFixed()).toList();
        this.discrete = predictor.parts().values().stream()
                .filter(part -> part.isFactor()
                        || free.stream()
                                .mapToDouble(row -> part.value().applyAsDouble(row.values()))
                                .allMatch(value -> value == 0 || value == 1))
                .toList();
        List<Map<Integer, Double>> settings = List.of(Map.of());
        for (int i = 0; i < predictor.variables().size(); i++) {
            int index = i;
            double[] values = asked(index)
                    .orElseGet(() -> predictor.variables().get(index).isFactor()
                                    || discrete.stream()
                                            .anyMatch(part -> part.uses().contains(index))
                            ? new double[0]
                            : new double[] {predictor.mean(index, counts)});
            settings = values.length == 0
                    ? settings
                    : settings.stream()
                            .flatMap(start -> Arrays.stream(values).mapToObj(value -> with(start, index, value)))
                            .toList();
        }
        List<Map<Integer, Double>> all = settings;
        Map<String, Member> distinct = new TreeMap<>(Names.NATURAL);
        free.forEach(row -> all.stream()
                .map(held -> new Member(row.first(), held))
                .forEach(member -> distinct.putIfAbsent(group(member, "").label(), member)));
        members.addAll(distinct.values());
    }

    private Optional<double[]> asked(int variable) {
        Variable it = predictor.variables().get(variable);
        return Names.match(it.name(), at.keySet())
                .filter(name -> !it.isFactor())
                .map(at::get);
    }

    private static Map<Integer, Double> with(Map<Integer, Double> start, int variable, double value) {
        Map<Integer, Double> more = new TreeMap<>(start);
        more.put(variable, value);
        return more;
    }

    public List<Member> members() {
        return members;
    }

    public double[] values(Member member) {
        double[] values = predictor.values(member.use);
        member.held.forEach((variable, value) -> values[variable] = value);
        return values;
    }

    /** Names a member's group, leaving out the variables that match a pattern. */
    public Rate.Group group(Member member, String omitted) {
        double[] values = values(member);
        IntPredicate shown =
                variable -> !predictor.variables().get(variable).name().matches(omitted);
        List<String> label = new ArrayList<>();
        List<String> key = new ArrayList<>();
        for (TermPart part : discrete) {
            if (part.uses().stream().allMatch(shown::test)) {
                String level = part.label().apply(part.value().applyAsDouble(values));
                label.add(part.text() + "=" + level);
                key.add(part.text().replaceFirst("^(I|factor)\\(", "") + " " + level);
            }
        }
        for (int variable = 0; variable < values.length; variable++) {
            int index = variable;
            Variable it = predictor.variables().get(variable);
            boolean inContinuous = predictor.parts().values().stream()
                    .anyMatch(part -> !discrete.contains(part) && part.uses().contains(index));
            if (shown.test(variable) && inContinuous) {
                label.add(it.name() + "=" + it.label(values[variable]));
                if (!member.held.containsKey(variable) || asked(variable).isPresent()) {
                    key.add(it.name() + " " + it.label(values[variable]).replace("-", "minus "));
                }
            }
        }
        return new Rate.Group(
                String.join(", ", label.stream().distinct().toList()),
                String.join(" ", key.stream().distinct().toList()));
    }

    /** The linear predictor at these values of the variables, as a function of all the coefficients. */
    public ToDoubleFunction<double[]> predictor(double[] values) {
        double[] weights = new double[size];
        double[] own = design.vector(values);
        System.arraycopy(own, 0, weights, offset, own.length);
        return beta -> Vectors.dot(weights, beta);
    }

    public List<Rate> rates() {
        return members.stream()
                .map(member -> new Rate(
                        predictor.parameter(),
                        group(member, ""),
                        predictor(values(member)),
                        predictor.link()::natural,
                        true))
                .toList();
    }
}
