import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Simulates the woodpecker example's field tables and landscape. The coefficients are illustrative: they keep the
 * order of the habitats in Rota et al. (2014), whose own data and estimates cannot be had.
 *
 * <p>From the project's folder: {@code java scripts/WoodpeckerData.java [SEED]}
 */
public final class WoodpeckerData {
    private static final String LABEL =
            "# Illustrative: simulated by scripts/WoodpeckerData.java from stated coefficients. These are not field data.\n";
    private static final String[] HABITATS = {"beetle", "prescribed", "wildfire"};
    private static final int ANIMALS = 360;
    private static final int STANDS_ACROSS = 10;
    private static final int STAND_SPACING = 7;

    /** The logit of survival in an interval, from the habitat, the years since fire and the interval. */
    private interface Survival {
        double logit(int habitat, int yearsSinceFire, int animal, int interval);
    }

    private final Random random;

    private WoodpeckerData(long seed) {
        random = new Random(seed);
    }

    public static void main(String[] arguments) throws IOException {
        WoodpeckerData data = new WoodpeckerData(arguments.length > 0 ? Long.parseLong(arguments[0]) : 1);
        Path field = Files.createDirectories(Path.of("scenarios/woodpecker/field"));
        Files.writeString(
                field.resolve("adults.csv"),
                data.telemetry(
                        true,
                        12,
                        5,
                        (habitat, years, animal, month) -> 3
                                + 0.1 * male(animal)
                                + 0.3 * breeding(animal, month)
                                + new double[] {0, -0.4, 0.9}[habitat]
                                - 0.08 * years));
        Files.writeString(
                field.resolve("juveniles.csv"),
                data.telemetry(
                        false,
                        21,
                        7,
                        (habitat, years, animal, fortnight) ->
                                1.6 + new double[] {0, -0.5, 0.7}[habitat] - 0.08 * years + 0.9 * Math.log(fortnight)));
        data.nests(field);
        data.landscape(Files.createDirectories(Path.of("layers/woodpecker")));
    }

    private static int male(int animal) {
        return animal / 3 % 2;
    }

    /** April to September. Animals are tagged in every month. */
    private static int breeding(int animal, int interval) {
        return (animal / 6 + interval) % 12 < 6 ? 1 : 0;
    }

    private boolean happens(double logit) {
        return random.nextDouble() < 1 / (1 + Math.exp(-logit));
    }

    /** A search finds an animal, alive or dead, with a logit of −1, or 3 while its transmitter works. */
    private String telemetry(boolean adults, int intervals, int transmitterLife, Survival survival) {
        StringBuilder table = new StringBuilder(LABEL + "id,interval,status,transmitter,habitat,years_since_fire"
                + (adults ? ",male,breeding\n" : "\n"));
        for (int animal = 0; animal < ANIMALS; animal++) {
            int habitat = animal % 3;
            int years = habitat == 0 ? 0 : random.nextInt(6);
            boolean alive = true;
            for (int interval = 1; interval <= intervals; interval++) {
                alive = alive && happens(survival.logit(habitat, years, animal, interval));
                int transmitter = interval <= transmitterLife ? 1 : 0;
                String status = happens(-1 + 4 * transmitter) ? (alive ? "alive" : "dead") : "missing";
                table.append(animal + 1 + "," + interval + "," + status + "," + transmitter + "," + HABITATS[habitat]
                        + "," + years + (adults ? "," + male(animal) + "," + breeding(animal, interval) : "") + "\n");
                if (status.equals("dead")) {
                    break;
                }
            }
        }
        return table.toString();
    }

    /** Nests are found in their first ten days of 36, and visited every third day. */
    private void nests(Path folder) throws IOException {
        StringBuilder nests =
                new StringBuilder(LABEL + "first_found,last_present,last_checked,fate,habitat,years_since_fire\n");
        StringBuilder broods = new StringBuilder(LABEL + "fledglings,habitat\n");
        for (int nest = 0; nest < ANIMALS; nest++) {
            int habitat = nest % 3;
            int years = habitat == 0 ? 0 : random.nextInt(6);
            int found = 1 + random.nextInt(30);
            int fledging = found + 36 - random.nextInt(10);
            int day = found;
            while (day < fledging && happens(4.2 + new double[] {0, -0.5, 0.8}[habitat] - 0.1 * years)) {
                day++;
            }
            int present = day == fledging ? day : day - (day - found) % 3;
            nests.append(found + "," + present + "," + Math.min(fledging, present + 3) + "," + (day < fledging ? 1 : 0)
                    + "," + HABITATS[habitat] + "," + years + "\n");
            if (day == fledging) {
                broods.append(brood(Math.exp(0.45 + new double[] {0, -0.1, 0.15}[habitat])) + "," + HABITATS[habitat]
                        + "\n");
            }
        }
        Files.writeString(folder.resolve("nests.csv"), nests);
        Files.writeString(folder.resolve("broods.csv"), broods);
    }

    private int brood(double mean) {
        int young = -1;
        for (double time = 0; time < mean; time -= Math.log(random.nextDouble())) {
            young++;
        }
        return young > 0 ? young : brood(mean);
    }

    /** A lattice of rectangular stands of 500 m cells. Each is disturbed once in 20 years, starting at its own phase. */
    private void landscape(Path folder) throws IOException {
        int side = STANDS_ACROSS * STAND_SPACING;
        int[][][] layers = new int[3][side][side];
        Arrays.stream(layers).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, -1));
        List<Integer> phases = IntStream.range(0, STANDS_ACROSS * STANDS_ACROSS)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(phases, random);
        for (int stand = 0; stand < phases.size(); stand++) {
            int[] values = {phases.get(stand) % 20, phases.get(stand) < 60 ? 1 : 0, random.nextInt(100)};
            int top = stand / STANDS_ACROSS * STAND_SPACING + random.nextInt(2);
            int left = stand % STANDS_ACROSS * STAND_SPACING + random.nextInt(2);
            int wide = 2 + random.nextInt(4);
            for (int row = top + 1 + random.nextInt(4); row >= top; row--) {
                for (int layer = 0; layer < layers.length; layer++) {
                    Arrays.fill(layers[layer][row], left, left + wide, values[layer]);
                }
            }
        }
        String[] names = {"phase", "burns", "priority"};
        for (int layer = 0; layer < names.length; layer++) {
            Files.writeString(
                    folder.resolve(names[layer] + ".asc"),
                    "ncols " + side + "\nnrows " + side + "\nxllcorner 0\nyllcorner 0\ncellsize 500\nNODATA_value -1\n"
                            + Arrays.stream(layers[layer])
                                    .map(row -> Arrays.stream(row)
                                            .mapToObj(Integer::toString)
                                            .collect(Collectors.joining(" ", "", "\n")))
                                    .collect(Collectors.joining()));
        }
    }
}
