package org.jackpine.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jackpine.estimation.data.FieldMethod;
import org.jackpine.estimation.data.FitOptions;
import org.jackpine.io.Journal;
import org.jackpine.io.output.OutputTable;
import org.jackpine.testing.Folder;
import org.jackpine.testing.UserTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulated studies of 30 to 60 animals, with rates near their bounds, whose draws must still hold the truth. */
@Tag("long")
public class SmallStudyTest extends UserTest {
    /** The first rate of a method, with its true value. */
    public record Study(FieldMethod method, double truth) {
        private String animal(int id, SplittableRandom random) {
            int lived = (int) (Math.log(random.nextDouble()) / Math.log(truth));
            return switch (method) {
                case NEST -> lived >= 12 ? "1,13,13,0" : "1," + (lived / 3 * 3 + 1) + "," + (lived / 3 * 3 + 4) + ",1";
                case TELEMETRY ->
                    IntStream.rangeClosed(0, Math.min(2, lived))
                            .mapToObj(t -> id + "," + t + (t < lived ? ",alive" : ",dead"))
                            .collect(Collectors.joining("\n"));
                case MORTALITY -> "1," + (random.nextDouble() < 1 - Math.pow(1 - truth, 2) ? 1 : 0) + ",2";
                case RECAPTURE ->
                    "0".repeat(id % 3) + "1"
                            + IntStream.range(0, 4 - id % 3)
                                    .mapToObj(t -> t < lived && random.nextDouble() < 0.6 ? "1" : "0")
                                    .collect(Collectors.joining());
                default ->
                    Stream.generate(() -> (int) DoubleStream.iterate(
                                            random.nextDouble(),
                                            product -> product > Math.exp(-truth),
                                            product -> product * random.nextDouble())
                                    .count())
                            .filter(young -> young > 0)
                            .findFirst()
                            .orElseThrow()
                            .toString();
            };
        }

        public double coverage(Folder folder, boolean bayes, int studies) {
            SplittableRandom random = new SplittableRandom(7);
            double wanted = method == FieldMethod.BROOD ? truth / -Math.expm1(-truth) : truth;
            return IntStream.range(0, studies)
                            .filter(seed -> {
                                Path data = folder.write(
                                        "d.csv",
                                        String.join(",", method.columns()) + "\n"
                                                + IntStream.range(0, random.nextInt(30, 61))
                                                        .mapToObj(id -> animal(id, random) + "\n")
                                                        .collect(Collectors.joining()));
                                OutputTable draws = Fit.of(
                                                method,
                                                data,
                                                new FitOptions(
                                                        List.of(),
                                                        List.of(),
                                                        Map.of(),
                                                        bayes,
                                                        false,
                                                        OptionalDouble.empty(),
                                                        OptionalDouble.empty(),
                                                        false,
                                                        2,
                                                        300,
                                                        900,
                                                        seed,
                                                        1,
                                                        FitOptions.Reading.PLAIN,
                                                        0,
                                                        OptionalDouble.empty(),
                                                        0),
                                                new Journal(),
                                                done -> {})
                                        .leading()
                                        .draws()
                                        .get();
                                int column = draws.columns()
                                        .indexOf(method.parameters().get(0));
                                double[] values = column < 0
                                        ? new double[0]
                                        : draws.rows().stream()
                                                .mapToDouble(row -> (Double) row.get(column))
                                                .toArray();
                                return StatUtils.percentile(values, 2.5) <= wanted
                                        && wanted <= StatUtils.percentile(values, 97.5);
                            })
                            .count()
                    / (double) studies;
        }
    }

    public static Stream<Study> studies() {
        return Stream.of(
                new Study(FieldMethod.NEST, 0.995),
                new Study(FieldMethod.TELEMETRY, 0.97),
                new Study(FieldMethod.TELEMETRY, 0.08),
                new Study(FieldMethod.MORTALITY, 0.02),
                new Study(FieldMethod.BROOD, 0.2),
                new Study(FieldMethod.RECAPTURE, 0.95),
                new Study(FieldMethod.RECAPTURE, 0.2));
    }

    /** Over 100 studies, a true coverage of 95% falls below 88% about one time in 700. */
    @ParameterizedTest
    @MethodSource("studies")
    void drawsCoverTheTruth(Study study) {
        assertThat(study.coverage(folder, false, study.method() == FieldMethod.BROOD ? 400 : 100))
                .isGreaterThanOrEqualTo(0.88);
        assertThat(study.coverage(folder, true, study.method() == FieldMethod.BROOD ? 400 : 100))
                .isGreaterThanOrEqualTo(0.88);
    }
}
