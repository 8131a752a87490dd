package org.jackpine.estimation.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.estimation.data.FieldTable;
import org.jackpine.estimation.data.ParameterUse;
import org.jackpine.estimation.data.Variable;
import org.jackpine.io.Names;

/** The variables that one parameter's formula can name: the data's columns, yearly covariates and built-in terms. */
public final class KnownVariables {
    private static final int MOST_TIMES = 100_000;

    private final FieldTable records;
    private final Map<String, Variable> builtIn = new LinkedHashMap<>();
    private ToIntFunction<ParameterUse> timeLabel = ParameterUse::time;
    private Function<String, Optional<Variable>> others = name -> Optional.empty();

    public KnownVariables(FieldTable records) {
        this.records = records;
    }

    public KnownVariables with(Variable variable) {
        builtIn.put(variable.name(), variable);
        return this;
    }

    public KnownVariables with(Function<String, Optional<Variable>> source) {
        others = source;
        return this;
    }

    /** Adds the factor "time", labelled by time plus the offset, and "trend", which is 0 at the first time. */
    public KnownVariables withTime(int first, int last, int offset) {
        if (last - first > MOST_TIMES) {
            throw records.table().place().error("spans more than the limit of " + MOST_TIMES + " days or intervals");
        }
        timeLabel = use -> use.time() + offset;
        return with(new Variable(
                        "time",
                        IntStream.rangeClosed(first + offset, last + offset)
                                .mapToObj(Integer::toString)
                                .toList(),
                        use -> use.time() - first))
                .with(Variable.number("trend", use -> use.time() - first));
    }

    public Variable builtIn(String name) {
        return Objects.requireNonNull(builtIn.get(name));
    }

    /** A factor's level can be named as a 0-or-1 variable, as in habitat_burn. */
    Variable get(String name, String model) {
        return find(name)
                .or(() -> indicator(name))
                .orElseThrow(() -> records.table()
                        .place()
                        .error("the model " + Names.quote(model) + " uses " + Names.quote(name)
                                + ", which is neither a column nor a built-in term"
                                + (name.matches("(?i)(nest_?)?age") && !builtIn.containsKey("age")
                                        ? "; a nest's age needs a column age_found or age_day1"
                                        : Names.suggest(
                                                name,
                                                Stream.concat(records.names().stream(), builtIn.keySet().stream())
                                                        .toList()))));
    }

    private Optional<Variable> find(String name) {
        Optional<Variable> column = records.column(name);
        String lower = name.toLowerCase(Locale.ROOT);
        if (column.isPresent() && builtIn.containsKey(lower)) {
            records.journal()
                    .warn(records.table()
                            .place()
                            .say("the column " + Names.quote(lower)
                                    + " takes the place of the built-in term of that name; rename it to use the term"));
        }
        if (name.equals("Time") && column.isEmpty() && builtIn.containsKey("trend")) {
            return Optional.of(new Variable("Time", List.of(), builtIn("trend").value()));
        }
        return column.or(() -> Optional.ofNullable(builtIn.get(lower)))
                .or(() -> records.yearly(name, timeLabel))
                .or(() -> others.apply(name));
    }

    private Optional<Variable> indicator(String name) {
        for (int cut = name.indexOf('_'); cut > 0; cut = name.indexOf('_', cut + 1)) {
            Optional<Variable> factor = find(name.substring(0, cut)).filter(Variable::isFactor);
            String written = name.substring(cut + 1);
            Optional<Variable> found = factor.flatMap(it -> Names.match(written, it.levels())
                    .map(it.levels()::indexOf)
                    .map(level -> Variable.number(name, use -> it.value().applyAsDouble(use) == level ? 1 : 0)));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
