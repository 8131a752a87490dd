package org.jackpine.estimation.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** A parameter held at a value, on its natural scale, wherever all the conditions hold. */
public record FixedParameter(String parameter, List<Condition> conditions, double value, String text) {
    /** A comparison of a variable with a level or a number. */
    public record Condition(String variable, String operator, String operand) {
        Predicate<ParameterUse> on(Variable subject) {
            double number = Numbers.parse(operand);
            Optional<String> level = subject.isFactor() && operator.matches("[!=]=?")
                    ? Names.match(operand, subject.levels())
                    : Optional.empty();
            boolean ordered = !Double.isNaN(number)
                    && subject.levels().stream().noneMatch(name -> Double.isNaN(Numbers.parse(name)))
                    && !(subject.isFactor() && operator.matches("[!=]=?"));
            if (level.isEmpty() && !ordered) {
                throw new InputException("a fixed value compares " + variable + " with " + Names.quote(operand)
                        + (subject.isFactor()
                                ? ", which is not one of its levels: " + Names.list(subject.levels())
                                : ", which is not a number"));
            }
            double[] numbers =
                    subject.levels().stream().mapToDouble(Numbers::parse).toArray();
            double other = level.isPresent() ? subject.levels().indexOf(level.get()) : number;
            return use -> {
                double own = subject.value().applyAsDouble(use);
                double gap = (level.isEmpty() && subject.isFactor() ? numbers[(int) own] : own) - other;
                return operator.equals("!=") ? gap != 0 : operator.contains(gap < 0 ? "<" : gap > 0 ? ">" : "=");
            };
        }
    }

    private static final Pattern CONDITION =
            Pattern.compile("\\s*([\\p{L}\\p{N}_]+)\\s*([<>=!]=|[<>=])\\s*['\"]?(.+?)['\"]?\\s*");

    public static FixedParameter parse(String parameter, String conditions, String value, String text) {
        if (!(Numbers.parse(value) >= 0)) {
            throw new InputException(Names.quote(text) + " must end in a number of 0 or more");
        }
        return new FixedParameter(
                parameter,
                Pattern.compile(",")
                        .splitAsStream(conditions)
                        .filter(part -> !part.isBlank())
                        .map(part -> {
                            Matcher matcher = CONDITION.matcher(part);
                            if (!matcher.matches()) {
                                throw new InputException("in " + Names.quote(text) + ", " + Names.quote(part)
                                        + " must be a comparison such as state=P or age>=3");
                            }
                            return new Condition(matcher.group(1), matcher.group(2), matcher.group(3));
                        })
                        .toList(),
                Numbers.parse(value),
                text);
    }
}
