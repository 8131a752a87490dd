import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Simulates a survey of binned counts: initial abundance 4, survival 0.7, log recruitment 1 with SDs of 0.3 for years
 * and 0.5 for four habitats, detection 0.8 and zero inflation 0.15.
 *
 * <p>{@code java scripts/CountsData.java [SITES YEARS VISITS SEED] > survey.csv}
 */
public final class CountsData {
    private static final String[] HABITATS = {"reef", "rubble", "sand", "seagrass"};

    private CountsData() {}

    public static void main(String[] arguments) {
        int[] size = arguments.length == 4
                ? Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray()
                : new int[] {24, 6, 3, 1};
        Random random = new Random(size[3]);
        double[] byYear = DoubleStream.generate(() -> 1 + 0.3 * random.nextGaussian())
                .limit(size[1])
                .toArray();
        double[] byHabitat = DoubleStream.generate(() -> 0.5 * random.nextGaussian())
                .limit(HABITATS.length)
                .toArray();
        System.out.print(
                "# Simulated by scripts/CountsData.java. These are not field data.\nsite,year,visit,count,habitat\n");
        for (int site = 0; site < size[0]; site++) {
            long animals = poisson(4, random);
            for (int year = 0; year < size[1]; year++) {
                if (year > 0) {
                    animals = random.doubles(animals).filter(u -> u < 0.7).count()
                            + poisson(Math.exp(byYear[year] + byHabitat[site % HABITATS.length]), random);
                }
                for (int visit = 1; visit <= size[2]; visit++) {
                    long count = random.nextDouble() < 0.15 ? 0 : poisson(0.8 * animals, random);
                    System.out.print(site + 1 + "," + (2015 + year) + "," + visit + ","
                            + (count > 10 ? "11+" : count > 1 ? "2-10" : count) + "," + HABITATS[site % HABITATS.length]
                            + "\n");
                }
            }
        }
    }

    private static long poisson(double mean, Random random) {
        return DoubleStream.iterate(
                        -Math.log(random.nextDouble()),
                        time -> time < mean,
                        time -> time - Math.log(random.nextDouble()))
                .count();
    }
}
