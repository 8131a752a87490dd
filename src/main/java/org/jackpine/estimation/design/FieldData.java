package org.jackpine.estimation.design;

import java.util.List;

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

    /** From how many points to look for the peak. */
    default int starts() {
        return 1;
    }
}
