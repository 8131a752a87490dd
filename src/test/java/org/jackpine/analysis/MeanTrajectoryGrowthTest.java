package org.jackpine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeanTrajectoryGrowthTest {
    /** Two replicates in five are extinct. Elsewhere the values are those of R's quantile(). */
    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.3, 0", "0.4, 0", "0.45, 0.9", "0.5, 0.9", "0.625, 0.95", "1, 1.2"})
    void noQuantileLiesBetweenTheExtinctAndTheSurvivors(double share, double rate) {
        assertThat(MeanTrajectoryGrowth.quantile(share, new double[] {0, 0, 0.9, 1, 1.2}))
                .isCloseTo(rate, within(1e-12));
    }
}
