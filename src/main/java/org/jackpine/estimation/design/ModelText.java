package org.jackpine.estimation.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.io.InputException;
import org.jackpine.io.Names;

/**
 * One model as the user wrote it.
 *
 * @param formulas the right-hand side for each parameter that it names
 */
public record ModelText(String name, Map<String, String> formulas, List<FixedParameter> fixes) {
    private static final Pattern FIX = Pattern.compile("(\\w+)\\s*(?:\\[([^\\]]*)\\])?\\s*=\\s*(\\S+)");

    private static final Pattern AS_IN_LME4 = Pattern.compile("\\(\\s*1\\s*\\|\\s*(\\w+)\\s*\\)");

    /** A model with every term of some others, and the first one's fixed values. Its groups divide all of theirs. */
    public static ModelText union(List<ModelText> models) {
        Map<String, String> formulas = new LinkedHashMap<>();
        models.forEach(model -> model.formulas.forEach((parameter, formula) -> formulas.merge(
                parameter,
                new ModelFormula(formula)
                        .terms().stream()
                                .flatMap(List::stream)
                                .map(part -> " + " + part)
                                .collect(Collectors.joining("", "1", "")),
                (a, b) -> a + b.substring(1))));
        return new ModelText("average", formulas, models.get(0).fixes);
    }

    public static ModelText parse(String written, List<String> sharedFixes, FieldMethod method) {
        String plain = AS_IN_LME4.matcher(written).replaceAll("random($1)");
        int bar = plain.indexOf('|');
        String body = plain.substring(bar + 1);
        Map<String, String> formulas = new LinkedHashMap<>();
        List<FixedParameter> fixes = new ArrayList<>();
        for (String part : Stream.concat(Stream.of(body), sharedFixes.stream())
                .flatMap(Pattern.compile(";")::splitAsStream)
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList()) {
            Matcher fix = FIX.matcher(part);
            int tilde = part.indexOf('~');
            if (fix.matches()) {
                fixes.add(FixedParameter.parse(
                        parameter(fix.group(1), method),
                        Objects.requireNonNullElse(fix.group(2), ""),
                        fix.group(3),
                        part));
            } else if (tilde < 0) {
                throw new InputException("the model " + Names.quote(written) + " must be formulas such as \""
                        + method.parameters().get(0)
                        + " ~ sex + time\" or fixed values such as \"detection[state=P] = 0\", joined by ;");
            } else if (formulas.put(
                            tilde == 0
                                    ? method.parameters().get(0)
                                    : parameter(part.substring(0, tilde).strip(), method),
                            part.substring(tilde + 1).strip())
                    != null) {
                throw new InputException("the model " + Names.quote(written) + " gives one parameter two formulas");
            }
        }
        return new ModelText((bar < 0 ? written : plain.substring(0, bar)).strip(), formulas, fixes);
    }

    private static String parameter(String name, FieldMethod method) {
        return Names.match(name, method.parameters())
                .orElseThrow(() -> new InputException("fit " + method.word() + " has no parameter " + Names.quote(name)
                        + Names.suggest(name, method.parameters())));
    }

    public boolean mentions(String parameter) {
        return formulas.containsKey(parameter)
                || fixes.stream().anyMatch(fix -> fix.parameter().equals(parameter));
    }

    public ModelText with(List<FixedParameter> more) {
        return new ModelText(
                name, formulas, Stream.concat(more.stream(), fixes.stream()).toList());
    }
}
