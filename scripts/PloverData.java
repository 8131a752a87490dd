import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/**
 * Simulates capture histories of 2,000 piping plovers, 1993 to 2012. First-year survival and breeding at age one are
 * the estimates of Saunders et al. (2014); the other rates are illustrative. docs/recapture.md lists them.
 *
 * <p>From the project's folder: {@code java scripts/PloverData.java [SEED]}
 */
public final class PloverData {
    private static final int FIRST_YEAR = 1993;
    private static final int OCCASIONS = 20;
    /** By sex, female then male, and by age: the chance that a pre-breeder starts to breed. */
    private static final double[][] RECRUITS = {{0.557, 0.8, 1}, {0.353, 0.7, 1}};

    private PloverData() {}

    public static void main(String[] arguments) throws IOException {
        Random random = new Random(arguments.length > 0 ? Long.parseLong(arguments[0]) : 1);
        double[] trapping = Files.readAllLines(Path.of("scenarios/plover/trapping.csv")).stream()
                .filter(line -> line.matches("\\d.*"))
                .mapToDouble(line -> Double.parseDouble(line.split(",")[3]))
                .toArray();
        StringBuilder table = new StringBuilder(
                "# Simulated by scripts/PloverData.java from published and illustrative rates. These are not real birds.\nhistory,sex,initial_age");
        for (int year = FIRST_YEAR + 1; year < FIRST_YEAR + OCCASIONS; year++) {
            table.append(String.format(Locale.ROOT, ",CB%02d", year % 100));
        }
        for (int bird = 0; bird < 2000; bird++) {
            table.append('\n').append(bird(bird % 2, bird >= 200, trapping, random));
        }
        Files.writeString(Path.of("scenarios/plover/histories.csv"), table.append('\n'));
    }

    /** A chick wears its chick bands up to and including the year in which it is first trapped as a breeder. */
    private static String bird(int male, boolean chick, double[] trapping, Random random) {
        int first = random.nextInt(OCCASIONS - 1);
        StringBuilder history = new StringBuilder("0".repeat(first) + (chick ? "P" : "B"));
        StringBuilder bands = new StringBuilder(",0".repeat(first));
        boolean alive = true;
        boolean breeds = !chick;
        int banded = chick ? 1 : 0;
        for (int occasion = first + 1; occasion < OCCASIONS; occasion++) {
            int age = occasion - first - 1;
            alive &= random.nextDouble() < (chick && age == 0 ? 0.284 : 0.76);
            breeds = breeds || random.nextDouble() < RECRUITS[male][age];
            boolean seen = alive
                    && breeds
                    && random.nextDouble() < 1 / (1 + Math.exp(-2.5 - banded * (-4 + 3.5 * trapping[occasion - 1])));
            history.append(seen ? 'B' : '0');
            bands.append(',').append(banded);
            banded = seen ? 0 : banded;
        }
        return history + (male == 1 ? ",male," : ",female,") + (chick ? 0 : 2) + bands;
    }
}
