package org.jackpine.simulation.environment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jackpine.formula.Quantity;
import org.jackpine.formula.Scope;
import org.jackpine.scenario.population.Season;
import org.jackpine.scenario.population.VitalRates;

/** A quantity for each entry of the fecundity and survival matrices. Row: to; column: from. */
public record Matrices(Quantity[][] fecundity, Quantity[][] survival) {
    /** Makes the quantity of one entry. */
    public interface Entry {
        Quantity at(int to, int from);
    }

    public static Matrices compile(Scope scope, VitalRates vitals) {
        int size = vitals.survival().length;
        return new Matrices(
                build(size, (to, from) -> scope.compile(vitals.fecundity()[to][from])),
                build(size, (to, from) -> scope.compile(vitals.survival()[to][from])));
    }

    /** The matrices of a whole year, from those of its seasons. What is born in any season counts as fecundity. */
    public static Matrices ofYear(List<Matrices> seasons) {
        return seasons.stream()
                .reduce((before, after) -> {
                    Quantity[][] bornBefore = product(after.total(), before.fecundity);
                    Quantity[][] bornNow = product(after.fecundity, before.survival);
                    return new Matrices(
                            build(before.size(), (to, from) -> bornBefore[to][from].plus(bornNow[to][from])),
                            product(after.survival, before.survival));
                })
                .orElseThrow();
    }

    /** A whole year that starts with one season, divided into what passes through that season's births and what through its survival. */
    static Matrices from(int season, List<Matrices> seasons) {
        Matrices year = seasons.get(season);
        for (int later = 1; later < seasons.size(); later++) {
            Quantity[][] next = seasons.get((season + later) % seasons.size()).total();
            year = new Matrices(product(next, year.fecundity), product(next, year.survival));
        }
        return year;
    }

    public static List<Matrices> compile(Scope scope, List<Season> seasons) {
        return seasons.stream().map(season -> compile(scope, season.vitals())).toList();
    }

    private Quantity[][] total() {
        return build(size(), (to, from) -> fecundity[to][from].plus(survival[to][from]));
    }

    private static Quantity[][] product(Quantity[][] left, Quantity[][] right) {
        return build(
                left.length,
                (to, from) -> IntStream.range(0, left.length)
                        .mapToObj(via -> left[to][via].times(right[via][from]))
                        .reduce(Quantity::plus)
                        .orElseThrow());
    }

    /** Whether nothing is born and every animal stays as it is. */
    public boolean changeNothing() {
        return IntStream.range(0, size() * size())
                .allMatch(i -> fecundity[i / size()][i % size()].isConstant(0)
                        && survival[i / size()][i % size()].isConstant(i / size() == i % size() ? 1 : 0));
    }

    public static Quantity[][] build(int size, Entry entry) {
        Quantity[][] matrix = new Quantity[size][size];
        for (int to = 0; to < size; to++) {
            for (int from = 0; from < size; from++) {
                matrix[to][from] = entry.at(to, from);
            }
        }
        return matrix;
    }

    public int size() {
        return survival.length;
    }

    public Matrices times(Entry forFecundity, Entry forSurvival) {
        return new Matrices(
                build(size(), (to, from) -> fecundity[to][from].times(forFecundity.at(to, from))),
                build(size(), (to, from) -> survival[to][from].times(forSurvival.at(to, from))));
    }

    public Quantity[] quantities() {
        return Stream.of(fecundity, survival)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .distinct()
                .toArray(Quantity[]::new);
    }

    /** Copies one patch's values, with 0 for a negative one. */
    public static double[][] read(Quantity[][] quantities, int patch, double[][] into) {
        for (int to = 0; to < quantities.length; to++) {
            for (int from = 0; from < quantities.length; from++) {
                into[to][from] = Math.max(0, quantities[to][from].at(patch));
            }
        }
        return into;
    }

    /** One patch's projection matrix. */
    public double[][] sum(int patch, double[][] into) {
        for (int to = 0; to < size(); to++) {
            for (int from = 0; from < size(); from++) {
                into[to][from] = Math.max(0, fecundity[to][from].at(patch)) + Math.max(0, survival[to][from].at(patch));
            }
        }
        return into;
    }
}
