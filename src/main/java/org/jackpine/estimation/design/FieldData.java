package org.jackpine.estimation.design;

import java.util.List;
import java.util.function.Function;

/** One kind of field data, checked record by record, and ready for any model of it. */
public interface FieldData {
    ModelOnData problem(ModelText model);

    /** How many animals or nests each row of the data stands for. */
    int[] counts();

    default List<Rate> rates(DesignMatrix design, RateGroups groups) {
        return groups.rates();
    }

    /** What the data show to be doubtful about a fitted model. */
    default List<String> doubts(ModelOnData problem, double[] beta) {
        return List.of();
    }

    /** Tests the most general model. The last test is the one that gives ĉ. The function fits a model, if that is needed. */
    default List<Goodness> goodness(ModelText general, Function<ModelOnData, double[]> peak) {
        return List.of();
    }

    /** From how many points to look for the peak. */
    default int starts() {
        return 1;
    }
}
