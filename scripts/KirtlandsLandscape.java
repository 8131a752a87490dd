import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reconstructs the Kirtland's warbler's jack pine stands from published totals, since the real layers cannot be had.
 * docs/kirtlands.md lists the facts and the assumptions. No stand here is a real one.
 *
 * <p>From the project's folder: {@code java scripts/KirtlandsLandscape.java [FOLDER [SEED [OUTLYING_PATCHES]]]}
 */
public final class KirtlandsLandscape {
    /** The one calibrated number: see docs/kirtlands.md. */
    private static final int OUTLYING_PATCHES = 5;

    private static final int FIRST_YEAR = 1979;
    private static final int YEARS = 35;
    private static final int CELL_METRES = 566;
    private static final double CELL_HECTARES = CELL_METRES * CELL_METRES / 1e4;
    private static final double[] MALES_PER_HECTARE = {0, 0.04, 0.05, 0.12};
    private static final int WEST = 380_000;
    private static final int NORTH = 5_180_000;
    private static final int COLUMNS = 740;
    private static final int ROWS = 580;
    /** The core counties, Alcona, Crawford, Iosco, Ogemaw and Oscoda, as longitude and latitude. */
    private static final double[][] CORE = {
        {-84.85, 44.51},
        {-84.85, 44.86},
        {-83.25, 44.86},
        {-83.25, 44.16},
        {-84.37, 44.16},
        {-84.37, 44.51},
        {-84.85, 44.51}
    };

    private static final double[][] LOWER_PENINSULA = {
        {-85.8, 43.6}, {-83.1, 43.6}, {-83.1, 45.7}, {-85.8, 45.7}, {-85.8, 43.6}
    };

    /** A cluster of stands, with its capacity in 2010. Pine is taken to grow more slowly towards the north. */
    private record Site(double latitude, double longitude, double males) {
        double growth() {
            return Math.rint(1e4 * (0.3019 - (0.3019 - 0.2368) * Math.max(0, latitude - 43.988) / (46.664 - 43.988)))
                    / 1e4;
        }

        boolean isUpperPeninsula() {
            return latitude > 45.8;
        }

        double kmTo(Site other) {
            return 111.2 * Math.hypot(latitude - other.latitude, 0.71 * (longitude - other.longitude));
        }

        /** Column and row in UTM zone 16N, by Krüger's series on the WGS 84 ellipsoid. */
        int[] cell() {
            double n = 1 / (2 * 298.257223563 - 1);
            double sine = Math.sin(Math.toRadians(latitude));
            double e = 2 * Math.sqrt(n) / (1 + n);
            double t = Math.sinh(atanh(sine) - e * atanh(e * sine));
            double xi = Math.atan(t / Math.cos(Math.toRadians(longitude + 87)));
            double eta = atanh(Math.sin(Math.toRadians(longitude + 87)) / Math.hypot(1, t));
            double scale = 0.9996 * 6_378_137 / (1 + n) * (1 + n * n / 4);
            double east = 500_000 + scale * (eta + n / 2 * Math.cos(2 * xi) * Math.sinh(2 * eta));
            double north = scale * (xi + n / 2 * Math.sin(2 * xi) * Math.cosh(2 * eta));
            return new int[] {(int) ((east - WEST) / CELL_METRES), (int) ((NORTH - north) / CELL_METRES)};
        }

        private static double atanh(double x) {
            return Math.log((1 + x) / (1 - x)) / 2;
        }
    }

    /** One cell of pine. */
    private record Stand(int site, int origin, int dense) {}

    private final Random random;
    private final List<Site> sites = new ArrayList<>();
    private final List<Stand> stands = new ArrayList<>();
    private final double[][] capacity;
    private final double[] total = new double[YEARS];
    private final double[] hectares = new double[YEARS];

    private KirtlandsLandscape(long seed, int outlying) throws IOException {
        random = new Random(seed);
        List<Site> counties = Files.readAllLines(Path.of("scenarios/kirtlands/counties-2010.csv")).stream()
                .filter(line -> line.matches("[^#]*\\d"))
                .map(line -> line.split(","))
                .map(cells -> new Site(
                        Double.parseDouble(cells[2]), Double.parseDouble(cells[3]), Double.parseDouble(cells[1])))
                .toList();
        while (sites.size() < outlying) {
            Site site =
                    new Site(44 + 1.3 * random.nextDouble(), -85.3 + 1.6 * random.nextDouble(), 3 + random.nextInt(28));
            boolean nearCore = site.latitude > 44.1
                    && site.latitude < 44.92
                    && site.longitude > (site.latitude > 44.45 ? -84.93 : -84.45);
            if (!nearCore
                    && Stream.concat(counties.stream(), sites.stream()).allMatch(other -> other.kmTo(site) > 19)) {
                sites.add(site);
            }
        }
        double scale = (1626 - sites.stream().mapToDouble(Site::males).sum())
                / counties.stream().mapToDouble(Site::males).sum();
        counties.forEach(county -> sites.add(new Site(county.latitude, county.longitude, county.males * scale)));
        sites.add(new Site(44.57, -84.06, 0));
        capacity = new double[sites.size()][YEARS];
    }

    public static void main(String[] arguments) throws IOException {
        KirtlandsLandscape landscape = new KirtlandsLandscape(
                arguments.length > 1 ? Long.parseLong(arguments[1]) : 1,
                arguments.length > 2 ? Integer.parseInt(arguments[2]) : OUTLYING_PATCHES);
        landscape.plant();
        landscape.write(Path.of(arguments.length > 0 ? arguments[0] : "layers/kirtlands"));
        System.out.println("Reconstructed landscape\nyear  hectares  capacity");
        for (int i = 0; i < YEARS; i++) {
            System.out.printf(
                    Locale.ROOT, "%d  %8.0f  %8.0f%n", FIRST_YEAR + i, landscape.hectares[i], landscape.total[i]);
        }
    }

    /** Adds, removes and swaps stands at random, keeping the changes that bring the totals nearer the published ones. */
    private void plant() {
        int mackLake = sites.size() - 1;
        List<Stand> burn = IntStream.range(0, 312)
                .mapToObj(i -> new Stand(mackLake, 1980, i % 5 < 2 ? 1 : 0))
                .toList();
        burn.forEach(stand -> count(stand, 1));
        int steps = 1_500_000;
        double misfit = misfit();
        for (int step = 0; step < steps; step++) {
            int index = stands.isEmpty() || random.nextInt(4) == 0 ? -1 : random.nextInt(stands.size());
            int site = index >= 0 && random.nextBoolean() ? stands.get(index).site : random.nextInt(mackLake);
            List<Stand> out = index < 0 ? List.of() : List.of(stands.get(index));
            List<Stand> in = index >= 0 && random.nextInt(3) == 0
                    ? List.of()
                    : List.of(new Stand(
                            site,
                            (sites.get(site).isUpperPeninsula() ? 1995 : 1962)
                                    + random.nextInt(sites.get(site).isUpperPeninsula() ? 14 : 47),
                            random.nextInt(2)));
            exchange(out, in);
            double next = misfit();
            if (next - misfit < -30 * (1 - (double) step / steps) * StrictMath.log(random.nextDouble())) {
                misfit = next;
                out.forEach(stand -> stands.remove(index));
                stands.addAll(in);
            } else {
                exchange(in, out);
            }
        }
        stands.addAll(burn);
    }

    private void exchange(List<Stand> out, List<Stand> in) {
        out.forEach(stand -> count(stand, -1));
        in.forEach(stand -> count(stand, 1));
    }

    private void count(Stand stand, int sign) {
        double growth = sites.get(stand.site).growth();
        for (int i = 0; i < YEARS; i++) {
            double height = (FIRST_YEAR + i - stand.origin) * growth;
            if (height >= 1.2 && height <= 5) {
                double males = sign
                        * CELL_HECTARES
                        * MALES_PER_HECTARE[1 + stand.dense + (height >= 1.7 && height <= 3.3 ? 1 : 0)];
                capacity[stand.site][i] += males;
                total[i] += males;
                hectares[i] += sign * CELL_HECTARES;
            }
        }
    }

    /** Published figures weigh heavily. The years between them, and each site's share outside 2010, are only guided. */
    private double misfit() {
        double sum = (square(hectares[0] - 9792) + square(hectares[2001 - FIRST_YEAR] - 26_272)) / 100;
        for (int i = 0; i < YEARS; i++) {
            int year = FIRST_YEAR + i;
            double guide = guide(year);
            double planted = total[i] - capacity[sites.size() - 1][i];
            sum += square(planted - guide)
                    * (year == 1981 || year == 2001 || year == 2004 || year == 2010 || year == 2013
                            ? 3
                            : year > 2004 ? 0.3 : 0.02);
            sum += 3 * (square(Math.max(0, total[i] - 1878)) + square(Math.min(0, total[i] - 668)))
                    + square(Math.max(0, hectares[i] - 26_272)) / 100;
            // Other years keep 2001's ratio of capacity to area, which sets the share of dense stands.
            sum += year > 2001 ? square(hectares[i] * 1878 / 26_272 - total[i]) * 0.02 : 0;
            for (int site = 0; site < sites.size() - 1; site++) {
                double males = sites.get(site).males;
                double wanted = sites.get(site).isUpperPeninsula() && year < 1999 ? 0 : males * guide / 1626;
                sum += square(capacity[site][i] - wanted) * (year == 2010 ? 10 + 500 / males : 3 / males);
            }
        }
        return sum;
    }

    /** The capacity outside the Mack Lake burn. */
    private static double guide(int year) {
        if (year <= 2001) {
            return year < 1981
                    ? 668 + 20 * (1981 - year)
                    : 668 + (1878 - 668) * square((year - 1981) / 20.0) * (year - 1981) / 20;
        }
        int[] years = {2001, 2004, 2007, 2010, 2013};
        double[] males = {1878, 1776, 1664, 1626, 1513};
        int i = (year - 2002) / 3;
        return males[i] + (males[i + 1] - males[i]) * (year - years[i]) / 3;
    }

    private static double square(double value) {
        return value * value;
    }

    /** Lays each site's stands in blocks of up to six cells, scattered around its centre. The burn comes first, and is solid. */
    private Stand[] place() {
        Stand[] cells = new Stand[COLUMNS * ROWS];
        for (int site = sites.size() - 1; site >= 0; site--) {
            int which = site;
            int[] centre = sites.get(site).cell();
            List<Stand> own = stands.stream()
                    .filter(stand -> stand.site == which)
                    .sorted(Comparator.comparingInt(Stand::origin).thenComparingInt(Stand::dense))
                    .toList();
            List<int[]> blocks = new ArrayList<>();
            for (int i = 0; i < 31 * 31; i++) {
                int[] block = {(centre[0] / 3 + i % 31 - 15) * 3, (centre[1] / 2 + i / 31 - 15) * 2, 0};
                block[2] = (int) (100
                        * (Math.hypot(block[0] - centre[0], block[1] - centre[1])
                                + (site == sites.size() - 1 ? 1 : 5) * random.nextDouble()));
                if (block[0] >= 0
                        && block[1] >= 0
                        && block[0] + 2 < COLUMNS
                        && block[1] + 1 < ROWS
                        && cells[block[1] * COLUMNS + block[0]] == null) {
                    blocks.add(block);
                }
            }
            blocks.sort(Comparator.comparingInt(block -> block[2]));
            List<int[]> used = blocks.subList(0, (own.size() + 5) / 6);
            Collections.shuffle(used, random);
            for (int i = 0; i < own.size(); i++) {
                cells[(used.get(i / 6)[1] + i % 6 / 3) * COLUMNS + used.get(i / 6)[0] + i % 3] = own.get(i);
            }
        }
        return cells;
    }

    private void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Stand[] cells = place();
        grid(folder, "origin", cells, Stand::origin);
        grid(folder, "growth", cells, stand -> sites.get(stand.site).growth());
        grid(folder, "dense", cells, Stand::dense);
        Files.writeString(folder.resolve("satellites.geojson"), """
                {"type": "Feature",
                 "properties": {"note": "Reconstructed: the northern Lower Peninsula outside the five core counties"},
                 "geometry": {"type": "Polygon", "coordinates": [
                  %s,
                  %s]}}
                """.formatted(
                        Arrays.deepToString(LOWER_PENINSULA), Arrays.deepToString(CORE)));
    }

    private static void grid(Path folder, String name, Stand[] cells, Function<Stand, Object> value)
            throws IOException {
        StringBuilder text = new StringBuilder("ncols " + COLUMNS + "\nnrows " + ROWS + "\nxllcorner " + WEST
                + "\nyllcorner " + (NORTH - ROWS * CELL_METRES) + "\ncellsize " + CELL_METRES + "\nNODATA_value -1\n");
        for (int i = 0; i < cells.length; i++) {
            text.append(cells[i] == null ? -1 : value.apply(cells[i])).append((i + 1) % COLUMNS == 0 ? '\n' : ' ');
        }
        Files.writeString(folder.resolve(name + ".asc"), text);
        Files.writeString(folder.resolve(name + ".prj"), """
                PROJCS["WGS_1984_UTM_Zone_16N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],\
                PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
                PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-87.0],\
                PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]
                """);
    }
}
