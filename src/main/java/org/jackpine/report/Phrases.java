package org.jackpine.report;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jackpine.analysis.Estimate;
import org.jackpine.analysis.ScenarioMetadata;
import org.jackpine.io.Names;
import org.jackpine.io.Numbers;

/** Numbers as they read in a sentence or a short table. */
public final class Phrases {
    private Phrases() {}

    public static String animals(double count) {
        return Double.isFinite(count)
                ? String.format(
                        Locale.ROOT,
                        Math.abs(count) >= 20 || count == 0 ? "%,.0f" : Math.abs(count) < 0.05 ? "%.1g" : "%.1f",
                        count)
                : "undefined";
    }

    public static String rate(double value) {
        return Double.isFinite(value) ? Numbers.fixed(value, 3) : "undefined";
    }

    /** A replicate's own yearly growth, which is 0 if it ends with no animals. */
    public static String ownRate(double value) {
        return value == 0 ? "extinct" : rate(value);
    }

    /** What a scenario's risk is of. */
    public static String riskOf(ScenarioMetadata scenario) {
        return scenario.traits().extinctByFormula()
                ? "extinction, as the file defines it"
                : fall(scenario.risk().threshold());
    }

    public static String fall(double threshold) {
        return threshold == 0 ? "extinction" : "falling to " + Numbers.full(threshold) + " or fewer";
    }

    /** Warnings for a reader on another computer, to whom the folder of the file that each one names means nothing. */
    public static List<String> withoutFolders(List<String> warnings) {
        return warnings.stream()
                .map(text -> text.replaceFirst("^(?:[A-Za-z]:)?[^:\"]*[/\\\\](?=[^/\\\\:\"]+\\.\\w+(:\\d+)?: )", ""))
                .toList();
    }

    public static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? Numbers.brief(100 * share, Math.abs(share) < 0.1 ? 2 : 3) + "%" : "undefined";
    }

    /** A risk in a table, with its interval. Where no replicate was lost, it is the most that the risk may be. */
    public static String risk(Estimate risk) {
        if (!(risk.high() > risk.low())) {
            return percent(risk.value());
        }
        return risk.value() == 0
                ? "under " + percent(risk.high())
                : percent(risk.value()) + " (" + span(risk.low(), risk.high(), Phrases::percent) + ")";
    }

    public static String span(double low, double high, DoubleFunction<String> form) {
        return Double.isNaN(low + high) ? "" : form.apply(low) + " to " + form.apply(high);
    }

    public static String interval(Estimate estimate, DoubleFunction<String> form) {
        return !(estimate.high() > estimate.low())
                ? ""
                : " (95% interval " + span(estimate.low(), estimate.high(), form) + ")";
    }

    public static String names(List<String> names) {
        return joined(names.stream().map(Names::quote).toList());
    }

    public static String wholePercent(double share) {
        return Double.isFinite(share)
                ? String.format(
                        Locale.ROOT, "%,.0f%%", Math.signum(share) * Math.floor(Math.abs(100 * share) + 0.5) + 0.0)
                : "";
    }

    public static String joined(List<String> quoted) {
        return quoted.size() == 1 || quoted.size() > 8
                ? Names.list(quoted)
                : String.join(", ", quoted.subList(0, quoted.size() - 1)) + " and " + quoted.get(quoted.size() - 1);
    }
}
